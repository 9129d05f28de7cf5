# Protocols 6.8.2.1, as printed in comments on PRR505, which propose the fuel_down figures.
# Every rule set starts from this table. A cost that is not listed is "none".
NUC:
  fuel_up: {dollars: 15}
  fuel_down: {dollars: 0}
HYDRO:
  fuel_up: {dollars: 10}
  fuel_down: {dollars: 0}
CLLIG:
  fuel_up: {dollars: 18}
  fuel_down: {dollars: 9}
CCGT90:
  fuel_up: {mmbtu: 9}
  fuel_down: {mmbtu: 7}
  startup: {dollars: 6810, mmbtu: 2200}
  hot_startup: {dollars: 6810, mmbtu: 1100}
  minimum_energy: {mmbtu: 10}
CCLE90:
  fuel_up: {mmbtu: 10}
  fuel_down: {mmbtu: 8.5}
  startup: {dollars: 5310, mmbtu: 1200}
  hot_startup: {dollars: 5310, mmbtu: 600}
  minimum_energy: {mmbtu: 10}
GSSUP:
  fuel_up: {mmbtu: 10.5}
  fuel_down: {mmbtu: 9.5}
  startup: {dollars: 4800, mmbtu_per_mw: 16.5}
  minimum_energy: {mmbtu: 16.5}
GSREH:
  fuel_up: {mmbtu: 11.5}
  fuel_down: {mmbtu: 11.5}
  startup: {dollars: 3000, mmbtu_per_mw: 9}
  minimum_energy: {mmbtu: 17}
GSNONR:
  fuel_up: {mmbtu: 14.5}
  fuel_down: {mmbtu: 12.5}
  startup: {dollars: 2310, mmbtu_per_mw: 2.3}
  minimum_energy: {mmbtu: 19}
SCGT90:
  fuel_up: {mmbtu: 14}
  fuel_down: {mmbtu: 12.5}
  startup: {dollars: 5000, mmbtu_per_mw: 1.1}
  minimum_energy: {mmbtu: 15}
SCLE90:
  fuel_up: {mmbtu: 15}
  fuel_down: {mmbtu: 14}
  startup: {dollars: 2300, mmbtu_per_mw: 1.1}
  minimum_energy: {mmbtu: 15}
DSL:
  fuel_up: {mmbtu: 16}
  fuel_down: {mmbtu: 14}
BLT:
  fuel_up: {mmbtu: 18}
RENEW:
  fuel_up: {dollars: 0}
  fuel_down: {dollars: 0}
  startup: {dollars: 0}
