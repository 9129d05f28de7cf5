<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>09/30/2006</OperatingDay><BatchDate>11/28/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>273</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-8932.49</Amount><BillAmount>-8932.49</BillAmount></BillingDetails>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>-1155.44</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-1644.49</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-1913.72</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-1679.13</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-1182.92</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>-1356.79</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>30328.69</Amount><BillAmount>30328.69</BillAmount></BillingDetails>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>2462.60</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>7708.26</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>7708.26</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>7673.33</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>2423.02</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>2353.22</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>21396.20</StatementTotal><NetAmount>21396.20</NetAmount></CurrentDollars></Summary>
</Statement>
