; x comes as close to 16/5 as one likes and never
; reaches it. Change > to >= and solve again.
(declare-const x Real)
(declare-const y Real)

(assert (> (+ (* 5 x) y) 16))
(assert (<= y 0))

(minimize x)
(check-sat)
(get-objectives)
