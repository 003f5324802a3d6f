# The publisher's factors, and what an inventory lacks.
? '"{found}" also has a factor at {other}; keep one'
: “{found}”在{other} 也有因子；请只保留一个
? "{path} has errors; run `check` to see them"
: "{path} 有错误；请运行 `check` 查看"
? "These factors are the publisher's, and it carries them as given: {items}."
: 下列因子由发布机构给出，文件只是照录：{items}。
? 'found "{found}", but the publisher''s factor for "{name}" is for each {unit}; use that unit, or give a factor and its source'
: 填的是“{found}”，但发布机构“{name}”的因子按每 {unit} 计；请改用该单位，或给出因子及其来源
? 'the protocol has no default factor for "{name}"; add a row of that name on sheet AA.6, with 碳足迹因子, 数据来源 and 因子单位'
: 规程没有“{name}”的缺省因子；请在表 AA.6 中添加同名的一行，填写碳足迹因子、数据来源和因子单位
? 'a recycled share needs its own factor; give 碳足迹因子 and 数据来源 for "{name}" under 再生材料 on sheet AA.6'
: 再生比例须有对应的因子；请在表 AA.6 的“再生材料”下填写“{name}”的碳足迹因子和数据来源
? this row
: 本行
? electricity from one kind of plant needs its evidence in {name}
: 采用特定类型的电力时，须在{name}中注明佐证材料
? 'the protocol has no factor for a {found} pack. List the battery in an inventory, as materials or a verified part; or add "{name}" to content/factors, in kgCO2e/kWh'
: 规程没有{found}电池包的因子。请在清单中按材料或经核证的零部件列出动力电池；或在 content/factors 中添加“{name}”，单位为 kgCO2e/kWh
? 'found "{found}"; expected a gas of annex AC, such as HFC-134a, or HFO-1234yf or R744. Give any other''s GWP and its source in content/factors, or as the factor of an inventory''s maintenance line for it (in annex AA, on sheet AA.6)'
: 填的是“{found}”；应为附录 AC 中的气体（如 HFC-134a）、HFO-1234yf 或 R744。其他制冷剂请在 content/factors 中给出 GWP 及其来源，或填作清单中维保行“制冷剂”的因子（附录 AA 中填在表 AA.6 的“维保”下）
? '"{name}" has a default in a standard, and there the default counts, not this'
: “{name}”在某项标准中有缺省值；在该标准中采用缺省值，不采用此因子
? 'this factor may be for each "{unit}" or for another unit; say which in {name}, like kgCO2e/{unit}'
: 该因子可能按每“{unit}”计，也可能按其他单位计；请在 {name} 中写明，如 kgCO2e/{unit}
a recycling line: 资源化项目
? '{found} kg of "{name}" is recycled, but the car holds {held} kg; lower this quantity, or list all of it among the car''s materials'
: “{name}”的资源化量为 {found} kg，而车辆只含 {held} kg；请调低此数量，或在车辆的原材料中列全该材料
? '{found} kg of "{name}" is recycled, but the materials of the car show only {held} kg of it'
: “{name}”的资源化量为 {found} kg，而车辆的原材料中只列有 {held} kg
? "{found} kg is recycled in all, but the car weighs {kerb} kg; lower these quantities"
: 资源化量合计 {found} kg，而整备质量只有 {kerb} kg；请调低这些数量
