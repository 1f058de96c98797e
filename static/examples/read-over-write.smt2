; A read at j finds what was written at i,
; or what was there before. Nothing else.
(declare-sort Index 0)
(declare-sort Value 0)
(declare-const a (Array Index Value))
(declare-const i Index)
(declare-const j Index)
(declare-const x Value)
(declare-const y Value)
(assert (= y (select (store a i x) j)))
(assert (distinct y x))
(assert (distinct y (select a j)))
(check-sat)
