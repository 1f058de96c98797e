; The café's plan, in €
(declare-const ale Int)
(declare-const |bière| Int)
(assert (and (>= ale 0) (>= |bière| 0)))
(assert (<= (+ (* 5 ale) (* 15 |bière|)) 480))
(assert (<= (+ (* 4 ale)
               (* 4 |bière|)) 160))
(maximize (+ (* 13 ale) (* 23.5 |bière|)) :id profit)
(check-sat)
