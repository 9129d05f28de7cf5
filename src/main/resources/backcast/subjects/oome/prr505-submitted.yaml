name: prr505-submitted
description: PRR505 as submitted, with no payment for OOME Down.
extends: prr505
oome_down_payment: false
