\ The café's plan, in €
Maximize
 profit: 13 ale + 23.5 beer
Subject To
 corn: 5 ale + 15 beer <= 480
 hops: 4 ale + 4 beer <= 160
Bounds
 0 <= ale <= 31
General
 ale beer
End
