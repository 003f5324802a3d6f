? "a verification's date or number"
: "填了核查日期或核查声明编号的行"
