; No theory solver: the functions and then the
; equations are translated away. Settings has
; the other reduction and the other encoding.
(declare-sort U 0)
(declare-const a U)
(declare-const b U)
(declare-const c U)
(declare-fun f (U) U)
(assert (or (= a b) (= a c)))
(assert (= (f a) c))
(assert (distinct (f b) c))
(check-sat)
