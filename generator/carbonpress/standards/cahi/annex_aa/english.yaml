# The English workbook. Filled-in copies are read by these names, so never change one that was released.
# No two may be the same. An item of AA.6 that is not here has the name that reports give it.
names:
  carbonpress AA 1: carbonpress AA 1 en

  # Titles
  表AA.1 零部件及原材料现场数据收集表: Table AA.1 Site data for parts and raw materials
  表AA.2 整车生产阶段现场数据收集表: Table AA.2 Site data for vehicle production
  表AA.3 整车分销数据收集表: Table AA.3 Distribution of the vehicle
  表AA.4 使用阶段数据收集表: Table AA.4 The use stage
  表AA.5 生命末期阶段数据收集表: Table AA.5 End of life
  表AA.5-1 收集、报废: Table AA.5-1 Collection and scrapping
  表AA.5-2 资源化: Table AA.5-2 Recycling
  表AA.6 汽车次级数据收集表: Table AA.6 Secondary data
  产品产出: Product output
  物料输入: Material inputs
  能源输入: Energy inputs
  环境排放: Emissions and waste
  经第三方核证的零部件（每辆车）: Parts verified by a third party (for one vehicle)
  按取舍准则舍去的项目: Items left out under the cut-off rule
  分配（同一工厂生产多种产品时填写）: Allocation (if the plant makes several products)
  分销运输: Distribution freight
  使用与维保: Use and maintenance

  # Details and questions
  企业信息: Company
  企业名称: Company name
  所属省份: Province or region
  企业地址: Address
  联系人及联系方式: Contact and telephone
  产能: Capacity
  法定代表人: Legal representative
  企业概况: Company profile
  产品信息: Products
  产品类别、主要规格型号及产品产量: Types, main models and output
  统计时间: Period
  起始月份: First month
  截止月份: Last month
  分配依据: Basis of allocation
  分配程序: Allocation procedure
  具体分配情况: Details of allocation

  # Headings
  产品类型: Product
  单位: Unit
  数量: Quantity
  主要成分/规格: Composition or specification
  数据来源: Data source
  备注: Note
  部件: Part
  物料类型: Material
  运输方式: Freight mode
  运输距离(km): Distance (km)
  再生比例(%): Recycled share (%)
  使用系数(%): Use coefficient (%)
  供应商: Supplier
  供应商碳足迹文件: Supplier's PCF file
  能源类型: Kind of energy
  所属部件: For which part
  废弃物类型: Kind of waste
  处置方式: Disposal method
  名称: Name
  件数: Pieces
  零部件质量(kg): Mass of the parts (kg)
  单件碳足迹(kgCO2e): Footprint of one piece (kgCO2e)
  核证来源: Verification statement
  工序: Process
  事项: Question
  说明: Answer
  运输类型: Kind of freight
  质量(t): Mass (t)
  平均运输距离(km): Average distance (km)
  分销运输(t·km): Distribution freight (t·km)
  使用阶段: Use stage
  每次用量: Amount at each change
  报废拆解使用能源类型: Energy for dismantling
  用量: Amount used
  回收过程材料类型: Recovered material
  质量: Mass
  分配系数: Allocation coefficient
  类别: Category
  数据类型: Item
  碳足迹因子: Footprint factor
  时间代表性: Fit in time
  技术代表性: Fit in technology
  地理代表性: Fit in geography
  因子单位: Factor unit
  是否须填: Is it needed?

  # Parts, processes and categories
  整车: Whole vehicle
  内燃机: Engine
  变速器: Transmission
  驱动电机: Motor
  动力电池: Battery
  剩余原材料: Remaining materials
  冲压: Stamping
  焊接: Welding
  涂装: Painting
  总装: Final assembly
  废物处理: Waste handling
  全厂: Whole plant
  原材料: Raw materials
  能源: Energy
  运输: Freight
  处置: Disposal
  再生材料: Recycled materials
  维保: Maintenance
  资源化: Recycling

  # Materials
  钕铁硼: Neodymium magnets
  玻璃/陶瓷: Glass or ceramics
  织物: Fabric
  钢: Steel scrap

  # Energy, waste and freight
  公路: By road
  铁路: By rail
  水运: By water
  航空: By air
  公路运输: Road freight
  铁路运输: Rail freight
  水路运输: Water freight
  航空运输: Air freight

  # Use
  百公里电耗: Electricity consumption
  百公里能耗: Fuel consumption
  寿命里程: Lifetime distance
  生命周期消耗电量: Lifetime electricity
  轮胎更换次数: Changes of tyres
  非动力蓄电池更换次数: Changes of starter battery
  制冷剂加注次数: Refills of refrigerant
  润滑剂更换次数: Changes of lubricant

  # Units
  辆: vehicles
  千辆: thousand vehicles
  万辆: ten thousand vehicles
  次: times
  kgCO2e/条: kgCO2e/tyre
  kgCO2e/个: kgCO2e/battery

  # What an empty factor means
  须填因子: Needs a factor
  须填：用到此项时没有缺省值: Needed if you use it; it has no default
  填了再生比例时须填: Needed with a recycled share
  留空则取申报值，未申报则不计入: If empty, the declared figure counts, or none
  附录 AC 未列的制冷剂（如 R290）填 GWP: Give the GWP of one that annex AC lacks, like R290
  留空则取规程缺省值: If empty, the protocol's default counts
  留空则取发布机构的因子: If empty, the publisher's factor counts

  # The sheet of the publisher's factors
  发布机构已有因子: The publisher's factors
  标准没有缺省值时，下列项目可不填因子: These items need no factor from you
  也可写作: Also written as
  用量须能换算为: The quantity must convert to

notes:
  AA.1: >-
    Every quantity is divided by the product output; to give amounts for one vehicle, leave that at 1. Leave empty what you do not use,
    and insert rows where you need them. Items in orange have no default factor. For those, and for items that you add, give a factor
    and its source on sheet AA.6.
  AA.2: >-
    Give totals for the period, and under Product output the vehicles made in it; each total is divided by that. Leave empty what you
    do not use, and insert rows where you need them. Items in orange have no default factor. For those, and for items that you add,
    give a factor and its source on sheet AA.6.
  AA.3: Give only the average distance. The mass is the kerb mass, and the freight is worked out.
  AA.4: >-
    A rating always uses the certified consumption and the protocol's lifetime distance. An empty number of changes takes the default.
    If you give one, cite the service manual as its data source.
  AA.5: Give amounts for one vehicle, and only for the full life cycle. Give the factors for recycling on sheet AA.6, under Recycling.
  AA.6: >-
    Use the same name as on the line that needs the factor. You may change a factor's unit, and the quantity is converted to it.
    The last column says what an empty factor means. Grade each fit from 1 (best) to 5; the grades give the data-quality rating.
