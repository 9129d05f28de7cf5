name: prr347
description: OOMC paid with a revenue credit. A proposal; its outcome is unknown.
extends: zonal
oomc_formula: revenue-credit
rprs_payment: clearing-price
local_payment: market-solution
congestion_rights: netted
ancillary_payment: highest-mcpc
fuel_documents_multiple: 1.15
