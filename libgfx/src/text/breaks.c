#include "breaks.h"

#include "gfx/flash.h"

#include "../internal/utf8.h"

/* Each block of codes has runs of one class. A run holds its start in the block, and its class. */
enum {
    BLOCK_SHIFT = 11,
    CLASS_BITS = 5,
};

#define RUN(code, name) (uint16_t)((code) % (1U << BLOCK_SHIFT) << CLASS_BITS | GFX_LB_##name)

#include "line_classes.h"

gfx_line_class_t gfx_line_class(uint32_t code)
{
    if (code >= 0x20000) {
        return code < 0x40000 ? GFX_LB_ID : code >> 12 == 0xE0 ? GFX_LB_CM : GFX_LB_AL;
    }
    if (code >= 'a' && code <= 'z') {
        return GFX_LB_AL;
    }
    const uint16_t *const block = first_runs + (code >> BLOCK_SHIFT);
    const uint16_t *run = runs + gfx_private_flash_16(block);
    const uint16_t key = (uint16_t)((unsigned)code << CLASS_BITS | ((1U << CLASS_BITS) - 1));
    for (unsigned count = (unsigned)gfx_private_flash_16(block + 1) - gfx_private_flash_16(block);
         count > 1;) {
        const unsigned half = count / 2;
        if (gfx_private_flash_16(run + half) <= key) {
            run += half;
        }
        count -= half;
    }
    return (gfx_line_class_t)(gfx_private_flash_16(run) & ((1U << CLASS_BITS) - 1));
}

/* Sets of classes. The numbers in the comments below are those of the standard's rules. */
#define ONE(name) (UINT32_C(1) << GFX_LB_##name)
#define OPENING (ONE(OP) | ONE(OW))
#define QUOTES (ONE(QU) | ONE(QI) | ONE(QF))
#define AFFIXES (ONE(PR) | ONE(PO))
#define ALPHANUMERIC (ONE(AL) | ONE(NU))
#define LINE_ENDS (ONE(BK) | ONE(CR))

/* 6, 7, 11, 13: no break comes before these, even after a space. */
#define CLINGING                                                                                   \
    (LINE_ENDS | ONE(SP) | ONE(ZW) | ONE(WJ) | ONE(CL) | ONE(CP) | ONE(EX) | ONE(IS) | ONE(SY))

/* 21, 22: nor before these, unless after a space. */
#define TRAILING (ONE(BA) | ONE(HY) | ONE(NS) | ONE(IN))

/* What else stays with the class before it: 23 to 30b. */
static uint32_t followers(unsigned before)
{
    static const uint32_t sets[GFX_LB_ZWJ + 1] GFX_FLASH = {
        [GFX_LB_AL] = ALPHANUMERIC | AFFIXES | ONE(OP),
        [GFX_LB_NU] = ALPHANUMERIC | AFFIXES | ONE(OP),
        [GFX_LB_PR] = ALPHANUMERIC | OPENING | ONE(ID) | ONE(EM),
        [GFX_LB_PO] = ALPHANUMERIC | OPENING,
        [GFX_LB_ID] = ONE(PO) | ONE(EM),
        [GFX_LB_EM] = ONE(PO),
        [GFX_LB_CL] = AFFIXES,
        [GFX_LB_CP] = ALPHANUMERIC | AFFIXES,
        [GFX_LB_IS] = ALPHANUMERIC,
        [GFX_LB_HY] = ONE(NU),
        [GFX_LB_SY] = ONE(NU),
        [GFX_LB_RI] = ONE(RI),
        [GFX_LB_BB] = UINT32_MAX,
    };
    uint32_t set;
    gfx_flash_copy(&set, &sets[before], sizeof set);
    return set;
}

static bool may_break(unsigned before_class, bool is_spaced, uint32_t after)
{
    const uint32_t before = UINT32_C(1) << before_class;
    if (before & LINE_ENDS) { /* 4, 5 */
        return true;
    }
    if (before == ONE(ZW)) { /* 8 */
        return !(after & (LINE_ENDS | ONE(SP) | ONE(ZW)));
    }
    if ((after & CLINGING) || (before & OPENING) ||             /* 14 */
        ((before & (ONE(CL) | ONE(CP))) && after == ONE(NS)) || /* 16 */
        (before == ONE(B2) && after == ONE(B2))) {              /* 17 */
        return false;
    }
    /* Chinese has no spaces, and its quotation marks are brackets. */
    if ((after == ONE(QI) && (before & (ONE(ID) | ONE(CL) | ONE(NS) | ONE(EX)))) ||
        (before == ONE(QF) && (after & (ONE(ID) | ONE(OW))))) {
        return true;
    }
    if (is_spaced) { /* 15, 18 */
        return !((before & QUOTES) && (after & OPENING));
    }
    if ((before & (ONE(WJ) | ONE(GL) | QUOTES)) || (after & QUOTES)) { /* 11, 12, 19 */
        return false;
    }
    if (after == ONE(GL)) { /* 12a */
        return (before & (ONE(BA) | ONE(HY))) != 0;
    }
    return ((before | after) & ONE(CB)) || !(after & (TRAILING | followers(before_class))); /* 20 */
}

static bool starts_word(const char *text, const char *end)
{
    const uint32_t words = ALPHANUMERIC | OPENING | ONE(ID) | ONE(IN) | ONE(PR) | ONE(QF);
    return text != end && *text && (words >> gfx_line_class(gfx_utf8_next(&text, end)) & 1);
}

gfx_break_t gfx_breaker_next(gfx_breaker_t *breaker, uint32_t code, const char *rest,
                             const char *end)
{
    const unsigned last = breaker->last;
    const bool is_spaced = last == GFX_LB_SP;
    unsigned found = breaker->last = (uint8_t)gfx_line_class(code);
    if (found == GFX_LB_SP) {
        breaker->is_in_word = false;
        if (breaker->before == GFX_LB_BK || breaker->before == GFX_LB_CR) {
            breaker->before = GFX_LB_AL;
            return GFX_BREAK_ALLOWED;
        }
        return GFX_BREAK_AT_PUNCTUATION;
    }
    if (code == '\n' && last == GFX_LB_CR) { /* 5 */
        return GFX_BREAK_AT_PUNCTUATION;
    }
    if (found == GFX_LB_CM || found == GFX_LB_ZWJ) { /* 9, 10 */
        if (breaker->is_in_word) {
            return GFX_BREAK_AT_PUNCTUATION;
        }
        found = GFX_LB_AL;
    }
    /* French sets its quotation marks off with spaces, and they still belong to what they hold. */
    if (found == GFX_LB_QF && is_spaced && !starts_word(rest, end)) {
        found = GFX_LB_CL;
    }
    const unsigned before = breaker->before;
    const uint32_t after = UINT32_C(1) << found;
    const bool is_allowed = (breaker->has_base || is_spaced) && last != GFX_LB_ZWJ /* 8a */ &&
                            may_break(before, is_spaced, after);
    if (found == GFX_LB_QI && (is_spaced || !breaker->has_base)) {
        found = GFX_LB_OW;
    } else if (found == GFX_LB_RI && before == GFX_LB_RI && !is_allowed) { /* 30a: a whole flag. */
        found = GFX_LB_EM;
    }
    breaker->before = (uint8_t)found;
    breaker->has_base = true;
    breaker->is_in_word = !(after & (LINE_ENDS | ONE(ZW)));
    if (is_allowed) {
        return GFX_BREAK_ALLOWED;
    }
    const bool parts_punctuation = (after & (CLINGING | TRAILING | ONE(PO) | ONE(QF))) ||
                                   ((OPENING | ONE(PR) | ONE(QI)) >> before & 1);
    return parts_punctuation ? GFX_BREAK_AT_PUNCTUATION : GFX_BREAK_IN_WORD;
}
