<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented: no figure here is ERCOT's. -->
<Statement xmlns="http://xmlns.ercot.com/xrt">
  <AccountSection>
    <MarketType>RTM</MarketType><OperatingDay>09/13/2006</OperatingDay><BatchDate>11/11/2006</BatchDate>
    <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>CEDAR</ParticipantName>
    <AccountID>3</AccountID><StatementID>256</StatementID>
  </AccountSection>
  <DataSection>
    <ChargeType>
      <AmountDescription>UCRP</AmountDescription><AmountCode>UCRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>-11947.60</Amount><BillAmount>-11947.60</BillAmount></BillingDetails>
      <Interval NUM="11"><IntervalEnding>11:00</IntervalEnding><IntervalValue>-2113.45</IntervalValue></Interval>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>-1626.01</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>-822.51</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>-652.73</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>316.22</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>-128.60</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>-287.45</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>130.73</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>-495.81</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>-934.21</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>-1346.82</IntervalValue></Interval>
      <Interval NUM="22"><IntervalEnding>22:00</IntervalEnding><IntervalValue>-1761.52</IntervalValue></Interval>
      <Interval NUM="23"><IntervalEnding>23:00</IntervalEnding><IntervalValue>-2225.44</IntervalValue></Interval>
    </ChargeType>
    <ChargeType>
      <AmountDescription>USRP</AmountDescription><AmountCode>USRP</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
      <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>54890.68</Amount><BillAmount>54890.68</BillAmount></BillingDetails>
      <Interval NUM="11"><IntervalEnding>11:00</IntervalEnding><IntervalValue>2640.05</IntervalValue></Interval>
      <Interval NUM="12"><IntervalEnding>12:00</IntervalEnding><IntervalValue>3064.76</IntervalValue></Interval>
      <Interval NUM="13"><IntervalEnding>13:00</IntervalEnding><IntervalValue>3540.16</IntervalValue></Interval>
      <Interval NUM="14"><IntervalEnding>14:00</IntervalEnding><IntervalValue>3847.18</IntervalValue></Interval>
      <Interval NUM="15"><IntervalEnding>15:00</IntervalEnding><IntervalValue>4138.94</IntervalValue></Interval>
      <Interval NUM="16"><IntervalEnding>16:00</IntervalEnding><IntervalValue>5160.58</IntervalValue></Interval>
      <Interval NUM="17"><IntervalEnding>17:00</IntervalEnding><IntervalValue>5377.14</IntervalValue></Interval>
      <Interval NUM="18"><IntervalEnding>18:00</IntervalEnding><IntervalValue>7029.29</IntervalValue></Interval>
      <Interval NUM="19"><IntervalEnding>19:00</IntervalEnding><IntervalValue>4578.57</IntervalValue></Interval>
      <Interval NUM="20"><IntervalEnding>20:00</IntervalEnding><IntervalValue>4482.45</IntervalValue></Interval>
      <Interval NUM="21"><IntervalEnding>21:00</IntervalEnding><IntervalValue>4051.89</IntervalValue></Interval>
      <Interval NUM="22"><IntervalEnding>22:00</IntervalEnding><IntervalValue>3581.35</IntervalValue></Interval>
      <Interval NUM="23"><IntervalEnding>23:00</IntervalEnding><IntervalValue>3398.32</IntervalValue></Interval>
    </ChargeType>
  </DataSection>
  <Summary><CurrentDollars><StatementTotal>42943.08</StatementTotal><NetAmount>42943.08</NetAmount></CurrentDollars></Summary>
</Statement>
