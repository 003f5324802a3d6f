'a row for "{nation}" needs a figure above 0; each region is set against it': 需要有“{nation}”一行，且数值大于 0；各地区都与它相比
