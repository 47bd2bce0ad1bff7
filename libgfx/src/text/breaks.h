/* Where a line may break: the rules of Unicode's UAX 14, with the changes that docs/text.md lists.
 */
#ifndef GFX_BREAKS_H
#define GFX_BREAKS_H

#include <stdbool.h>
#include <stdint.h>

/* UAX 14's classes. OW is an OP that is wide, and QI and QF are a QU that is initial or final. */
typedef enum {
    GFX_LB_AL,
    GFX_LB_B2,
    GFX_LB_BA,
    GFX_LB_BB,
    GFX_LB_BK,
    GFX_LB_CB,
    GFX_LB_CL,
    GFX_LB_CM,
    GFX_LB_CP,
    GFX_LB_CR,
    GFX_LB_EM,
    GFX_LB_EX,
    GFX_LB_GL,
    GFX_LB_HY,
    GFX_LB_ID,
    GFX_LB_IN,
    GFX_LB_IS,
    GFX_LB_NS,
    GFX_LB_NU,
    GFX_LB_OP,
    GFX_LB_OW,
    GFX_LB_PO,
    GFX_LB_PR,
    GFX_LB_QF,
    GFX_LB_QI,
    GFX_LB_QU,
    GFX_LB_RI,
    GFX_LB_SP,
    GFX_LB_SY,
    GFX_LB_WJ,
    GFX_LB_ZW,
    GFX_LB_ZWJ,
} gfx_line_class_t;

gfx_line_class_t gfx_line_class(uint32_t code);

/* From worst to best. A line that has no allowed break takes the best that it has. */
typedef enum {
    GFX_BREAK_AT_PUNCTUATION,
    GFX_BREAK_IN_WORD,
    GFX_BREAK_ALLOWED,
} gfx_break_t;

/* What the rules need to know of the text so far. All zeros starts a line. */
typedef struct {
    uint8_t before;  /* The class of the last character that is neither a space nor a mark. */
    uint8_t last;    /* That of the very last. */
    bool has_base;   /* Whether there was such a character. */
    bool is_in_word; /* Whether the last character can take a mark. */
} gfx_breaker_t;

/* Judges a break before `code` and takes it in. The text goes on from `rest` to `end` or a NUL. */
gfx_break_t gfx_breaker_next(gfx_breaker_t *breaker, uint32_t code, const char *rest,
                             const char *end);

#endif
