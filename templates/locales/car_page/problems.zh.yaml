"the photo on the page of {name}": "{name} 页面上的展示图片"
"{path} changed while it was read; try again": "{path} 在读取期间被改动；请重试"
'no C-AHI result has the id "{found}", so no model is marked as replaced': "没有编号为“{found}”的 C-AHI 结果，因此没有车型被标为已换代"
"a car cannot replace itself: {ids}": "车型不能取代它自己：{ids}"
