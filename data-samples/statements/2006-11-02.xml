<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>11/02/2006</OperatingDay><BatchDate>12/31/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>306</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>LAOOMRP</AmountDescription><AmountCode>LAOOMRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>2956.07</Amount><BillAmount>2956.07</BillAmount></BillingDetails>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>974.48</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>1003.26</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>978.33</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-12580.24</Amount><BillAmount>-12580.24</BillAmount></BillingDetails>
      <Interval NUM="11"><IntervalEnding>11:00</IntervalEnding><IntervalValue>-1060.61</IntervalValue></Interval>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>-1012.94</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>-1411.67</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>-1377.70</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>-1255.47</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-1239.20</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-1287.63</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-1415.38</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-1451.81</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>-1067.83</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>30547.38</Amount><BillAmount>30547.38</BillAmount></BillingDetails>
      <Interval NUM="11"><IntervalEnding>11:00</IntervalEnding><IntervalValue>1860.76</IntervalValue></Interval>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>1877.89</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>3352.89</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>3406.53</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>3487.55</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>3577.66</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>3638.97</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>3655.18</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>3650.16</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>2039.79</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>20923.21</StatementTotal><NetAmount>20923.21</NetAmount></CurrentDollars></Summary>
</Statement>
