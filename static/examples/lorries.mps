* How many small and large lorries carry 47
* tonnes most cheaply, with 9 drivers?
NAME          LORRIES
ROWS
 N  cost
 G  tonnes
 L  drivers
COLUMNS
    whole     'MARKER'  'INTORG'
    small     cost      5
    small     tonnes    4
    small     drivers   1
    large     cost      12
    large     tonnes    11
    large     drivers   2
    whole     'MARKER'  'INTEND'
RHS
    limit     tonnes    47
    limit     drivers   9
BOUNDS
 UP fleet     small     6
 UP fleet     large     4
ENDATA
