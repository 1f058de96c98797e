* The café's plan, in €
NAME          plan
OBJSENSE
    MAX
ROWS
 N  profit
 L  corn
 L  hops
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    ale       profit    13             corn      5
    ale       hops      4
    beer      profit    23.5           corn      15
    beer      hops      4
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       corn      480            hops      160
RANGES
    RANGE     hops      100
BOUNDS
 UP BOUND     ale       31
 PL BOUND     beer
ENDATA
