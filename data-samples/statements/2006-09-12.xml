<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>09/12/2006</OperatingDay><BatchDate>11/10/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>255</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>LAOOMRP</AmountDescription><AmountCode>LAOOMRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>2263.50</Amount><BillAmount>2263.50</BillAmount></BillingDetails>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>604.59</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>572.75</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>543.15</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>543.01</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-12753.43</Amount><BillAmount>-12753.43</BillAmount></BillingDetails>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>-1498.83</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>-2278.93</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>-1735.75</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>-1239.90</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-798.40</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-477.94</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>-341.02</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-102.05</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>-814.24</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>-1058.91</IntervalValue></Interval>
      <Interval NUM="22"><IntervalEnding>22:00</IntervalEnding><IntervalValue>-1417.06</IntervalValue></Interval>
      <Interval NUM="23"><IntervalEnding>23:00</IntervalEnding><IntervalValue>-990.40</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>76230.73</Amount><BillAmount>76230.73</BillAmount></BillingDetails>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>2534.59</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>4922.48</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>5602.75</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>5785.84</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>9853.27</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>10111.01</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>10321.43</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>6746.77</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>6275.20</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>5716.22</IntervalValue></Interval>
      <Interval NUM="22"><IntervalEnding>22:00</IntervalEnding><IntervalValue>5517.42</IntervalValue></Interval>
      <Interval NUM="23"><IntervalEnding>23:00</IntervalEnding><IntervalValue>2843.75</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>65740.80</StatementTotal><NetAmount>65740.80</NetAmount></CurrentDollars></Summary>
</Statement>
