; How much ale and beer earn the most from the
; corn, hops and malt in store?
(declare-const ale Real)
(declare-const beer Real)
(assert (and (>= ale 0) (>= beer 0)))

(assert (! (<= (+ (* 5 ale) (* 15 beer)) 480)
           :named corn))
(assert (! (<= (+ (* 4 ale) (* 4 beer)) 160)
           :named hops))
(assert (! (<= (+ (* 35 ale) (* 20 beer)) 1190)
           :named malt))

(maximize (+ (* 13 ale) (* 23 beer)) :id profit)
(check-sat)
(get-objectives)
