; When does each part of the day start? Not every
; wish can hold. The output names those that clash.
(set-option :produce-unsat-cores true)
(declare-const lecture Real)
(declare-const lab Real)
(declare-const train Real)
(declare-const dinner Real)

(assert (! (and (>= lecture 10) (>= lab 10))
           :named late-start))
; The lecture takes 2 hours and the lab 3.
(assert (! (or (<= (+ lecture 2) lab)
               (<= (+ lab 3) lecture))
           :named one-at-a-time))
(assert (! (and (<= (+ lecture 2) train)
                (<= (+ lab 3) train))
           :named finish-first))
(assert (! (<= train 14.5) :named early-train))
(assert (! (>= dinner (+ train 2)) :named eat-at-home))

(check-sat)
(get-unsat-core)
