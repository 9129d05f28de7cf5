<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>10/29/2006</OperatingDay><BatchDate>12/27/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>302</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>LAOOMRP</AmountDescription><AmountCode>LAOOMRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>761.05</Amount><BillAmount>761.05</BillAmount></BillingDetails>
      <Interval NUM="23"><IntervalEnding>22:00</IntervalEnding><IntervalValue>260.13</IntervalValue></Interval>
      <Interval NUM="24"><IntervalEnding>23:00</IntervalEnding><IntervalValue>251.17</IntervalValue></Interval>
      <Interval NUM="25"><IntervalEnding>24:00</IntervalEnding><IntervalValue>249.75</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-13530.39</Amount><BillAmount>-13530.39</BillAmount></BillingDetails>
      <Interval NUM="15"><IntervalEnding>14:00</IntervalEnding><IntervalValue>-2673.75</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>15:00</IntervalEnding><IntervalValue>-2685.09</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-2481.90</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-2882.35</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-2807.30</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>20752.28</Amount><BillAmount>20752.28</BillAmount></BillingDetails>
      <Interval NUM="15"><IntervalEnding>14:00</IntervalEnding><IntervalValue>4092.61</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>15:00</IntervalEnding><IntervalValue>4101.20</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>16:00</IntervalEnding><IntervalValue>4181.49</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>17:00</IntervalEnding><IntervalValue>4238.40</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>18:00</IntervalEnding><IntervalValue>4138.58</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>7982.94</StatementTotal><NetAmount>7982.94</NetAmount></CurrentDollars></Summary>
</Statement>
