? "a verification's date or number"
: "填了核查日期或核查声明编号的行"
? "found \"{found}\", which names no outside body; a maker is no third party to itself. Give the full name of the body that verified the footprint, or empty this cell"
: "填的是“{found}”，不是外部机构的名称；企业不能作为自己的第三方。请填写核查该碳足迹的机构的全称，或清空此单元格"
? "this verification is for the footprint of {number}, which has changed, so the report says that no third party has verified it. Give a new statement's date and number"
: "该核查针对的是 {number} 的碳足迹，而碳足迹已经改变，因此报告写明未经第三方核查。请填写新核查声明的日期和编号"
? "\"{id}\" has the factors of edition {name}, so the report does not compare it"
: "“{id}”采用的是版本 {name} 的因子，因此报告不与它比较"
the model that it replaces: 前代车型
whether its verification stands: 第三方核查是否仍然有效
