#include "drafts.h"

panel_draft_t built_in(const char *name)
{
    return panel_draft_from(gfx_panel_find(name));
}

panel_draft_t read_draft(const char *path)
{
    panel_draft_t draft;
    gfx_error_t error;
    cr_assert_eq(panel_file_read(path, &draft, &error), GFX_OK, "%s", error.message);
    return draft;
}

const char *value_of(const panel_draft_t *draft, const char *key)
{
    char text[PANEL_VALUE_BYTES];
    value_format(member_find(draft->chip, key), draft, text);
    return format_text("%s", text);
}

void expect_same_members(const panel_draft_t *a, const panel_draft_t *b)
{
    cr_assert_eq(a->chip, b->chip);
    for (size_t i = 0; member_at(a->chip, i); i++) {
        const char *const key = member_at(a->chip, i)->key;
        if (!member_is_same(member_at(a->chip, i), a, b)) {
            cr_expect_fail("%s: %s is %s, not %s", b->name, key, value_of(a, key),
                           value_of(b, key));
        }
    }
}

static void scramble_number(panel_draft_t *draft, const member_t *member, uint32_t *seed)
{
    uint32_t seen = 0;
    panel_draft_t trial = *draft;
    for (uint32_t value = 0; member_seek(member, &value); value++) {
        member_set(member, &trial, value);
        if (panel_status(&trial) == GFX_OK && random_next(seed) / 256 % ++seen == 0) {
            *draft = trial;
        }
    }
}

void scramble(panel_draft_t *draft, uint8_t use, uint32_t *seed)
{
    for (size_t i = 0; member_at(draft->chip, i); i++) {
        const member_t *const member = member_at(draft->chip, i);
        if ((use && !member_is_for(member, use, draft)) || random_between(seed, 0, 2) == 0) {
            continue;
        }
        if (member->kind != MEMBER_LIST) {
            scramble_number(draft, member, seed);
            continue;
        }
        member_spell_out_levels(member, draft);
        for (size_t index = member->size; index--;) {
            const member_t item = member_item(member, index);
            scramble_number(draft, &item, seed);
        }
    }
}

const char *settings_of(const panel_draft_t *draft)
{
    gfx_sim_t *const sim = panel_rehearse(draft, NULL);
    cr_assert(sim);
    const char *const settings = format_text("%s", gfx_sim_settings(sim));
    gfx_sim_close(sim);
    return settings;
}

const char *text_file(const char *name, const char *text)
{
    return scratch_file(name, text, strlen(text));
}

void expect_refusal(run_result_t result, int status, const char *cause)
{
    cr_expect_eq(result.status, status, "%s", result.err);
    EXPECT_IN(result.err, cause);
    cr_expect_eq(strchr(result.err, '\n'), strrchr(result.err, '\n'), "%s", result.err);
}
