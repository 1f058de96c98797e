; Fill a van: the most value, the least weight.
; No load wins on both, so ask for every best
; compromise. Try box or lex in place of pareto.
(set-option :opt.priority pareto)
(declare-const tents Int)
(declare-const stoves Int)
(declare-const lamps Int)

(assert (<= 0 tents 2))
(assert (<= 0 stoves 2))
(assert (<= 0 lamps 2))
; A tent needs a lamp.
(assert (>= lamps tents))

(maximize (+ (* 9 tents) (* 5 stoves) (* 2 lamps))
  :id value)
(minimize (+ (* 7 tents) (* 3 stoves) lamps)
  :id weight)
(check-sat)
