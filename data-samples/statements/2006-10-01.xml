<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>10/01/2006</OperatingDay><BatchDate>11/29/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>274</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>LAOOMRP</AmountDescription><AmountCode>LAOOMRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>809.84</Amount><BillAmount>809.84</BillAmount></BillingDetails>
      <Interval NUM="1"><IntervalEnding>01:00</IntervalEnding><IntervalValue>265.64</IntervalValue></Interval>
      <Interval NUM="2"><IntervalEnding>02:00</IntervalEnding><IntervalValue>268.27</IntervalValue></Interval>
      <Interval NUM="3"><IntervalEnding>03:00</IntervalEnding><IntervalValue>275.93</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>809.84</StatementTotal><NetAmount>809.84</NetAmount></CurrentDollars></Summary>
</Statement>
