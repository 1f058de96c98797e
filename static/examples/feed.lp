\ The cheapest mix of oats, maize and soya
\ that gives a herd what it needs.
Minimize
 cost: 4 oats + 5 maize + 9 soya
Subject To
 energy: 2 oats + 4 maize + 3 soya >= 24
 protein: oats + maize + 4 soya >= 14
 fibre: 3 oats + maize + soya >= 9
Bounds
 soya <= 5
End
