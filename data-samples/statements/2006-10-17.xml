<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>10/17/2006</OperatingDay><BatchDate>12/15/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>290</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>LAOOMRP</AmountDescription><AmountCode>LAOOMRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>2103.72</Amount><BillAmount>2103.72</BillAmount></BillingDetails>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>545.70</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>534.59</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>504.32</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>519.11</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-9064.66</Amount><BillAmount>-9064.66</BillAmount></BillingDetails>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>-1228.18</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>-1215.15</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-509.00</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-940.73</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-881.28</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-1704.54</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>-1226.38</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>-1359.40</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>29506.47</Amount><BillAmount>29506.47</BillAmount></BillingDetails>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>2365.95</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>2374.93</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>2933.11</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>5400.46</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>5825.64</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>4840.64</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>2877.67</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>2888.07</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>22545.53</StatementTotal><NetAmount>22545.53</NetAmount></CurrentDollars></Summary>
</Statement>
