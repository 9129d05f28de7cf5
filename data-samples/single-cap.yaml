# An example rule file. It lists only what differs from the set it extends. Try it with
#   jobs/backcast run --input data-samples/market --results results --rules prr676,data-samples/single-cap.yaml
# and see every setting in force with
#   jobs/backcast rules data-samples/single-cap.yaml

# The rule_set value in the results.
name: single-cap
description: PRR676, with a short MW charged at most the average cost of a MW bought.

# A built-in set, or another file.
extends: prr676

# PRR676 lets a short MW bear up to twice the average cost.
cap_multiple: 1

# Optional. Each change holds from its day on.
changes:
  - from: 2006-11-01
    # Being long no longer offsets purchases that the seller did not match.
    mismatch: separate

# Optional. The Protocols give coal no start-up or minimum-energy cost, so a study in which a coal
# unit is instructed must supply them. These figures are invented, and the sample has no coal.
generic_costs:
  CLLIG:
    startup: {dollars: 7200}
    minimum_energy: {dollars: 18}
