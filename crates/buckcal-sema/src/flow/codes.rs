//! The codes of the flow analysis.

buckcal_syntax::codes! {
    UNIT_MISMATCH: Error "unit-mismatch",
    UNIT_IN_INT_MAT: Error "unit-in-int-mat",
    INDEX_OUT_OF_RANGE: Warning "index-out-of-range",
    NO_SUCH_NAME: Warning "no-such-name",
    REPEATED_NAME: Warning "repeated-name",
    SHAPE_MISMATCH: Warning "shape-mismatch",
    MASK_AS_INDEX: Warning "mask-as-index",
    UNIT_DROPPED: Warning "unit-dropped",
    UNUSED_VARIABLE: Warning "unused-variable",
    UNUSED_RESULT: Warning "unused-result",
    UNREACHABLE_CODE: Warning "unreachable-code",
    INT_DIVISION: Warning "int-division",
    DIVIDED_BY_UNIT: Warning "divided-by-unit",
    DATE_FORM: Warning "date-form",
    BAD_ALLOW: Warning "bad-allow",
}
