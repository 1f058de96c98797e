; The first model found need not be the cheapest.
(declare-const x Real)
(declare-const y Real)

(assert (and (>= x 0) (>= y 0)))
(assert (>= (+ x y) 4))
(assert (or (>= x 3) (>= y 5)))
(assert (or (<= x 1) (>= y 2)))

(minimize (+ (* 2 x) y))
(check-sat)
(get-objectives)
