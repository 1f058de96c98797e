; Functions, then equations, are
; translated away. Settings has another
; reduction and another encoding.
(declare-sort U 0)
(declare-const a U)
(declare-const b U)
(declare-const c U)
(declare-fun f (U) U)
(assert (or (= a b) (= a c)))
(assert (= (f a) c))
(assert (distinct (f b) c))
(check-sat)
