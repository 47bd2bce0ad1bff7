/* The tables against the structs and the drivers that they describe. */
#include "drafts.h"

/* Counts the members that describe each byte of a draft. */
static void mark_members(const panel_chip_t *chip, uint8_t marks[sizeof(panel_draft_t)])
{
    size_t count = 0;
    for (const member_t *member; (member = member_at(chip, count)) != NULL; count++) {
        cr_expect(member->size <= 2 || member->kind == MEMBER_LIST, "%s is too wide", member->key);
        for (size_t i = 0; i < member->size; i++) {
            marks[member->offset + i]++;
        }
    }
    cr_expect_leq(count, PANEL_MOST_MEMBERS);
}

Test(members, every_chip_has_a_table_that_describes_each_byte_of_its_setup)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_chip_t *const driver = gfx_panel_at(i)->chip;
        const panel_chip_t *const chip = panel_chip_find(driver->name);
        cr_assert(chip && chip->driver == driver, "tools/panel/chips.c lacks the %s", driver->name);
        uint8_t marks[sizeof(panel_draft_t)] = {0};
        mark_members(chip, marks);
        for (size_t byte = 0; byte < GFX_SETUP_BYTES; byte++) {
            cr_expect_eq(marks[offsetof(panel_draft_t, setup) + byte], byte < driver->setup_bytes,
                         "tools/panel/chips.c: byte %zu of the %s's setup", byte, driver->name);
        }
    }
}

Test(members, each_byte_of_a_panel_is_described)
{
#if __has_builtin(__builtin_clear_padding)
    gfx_panel_t panel;
    memset(&panel, 1, sizeof panel);
    __builtin_clear_padding(&panel);
    uint8_t marks[sizeof(panel_draft_t)] = {0};
    mark_members(panel_chips, marks);
    for (size_t byte = offsetof(gfx_panel_t, width); byte < sizeof panel; byte++) {
        cr_expect_eq(marks[byte], ((const uint8_t *)&panel)[byte],
                     "tools/panel/members.c: byte %zu of gfx_panel_t", byte);
    }
#else
    cr_skip_test("this compiler cannot tell padding from members");
#endif
}

Test(members, no_chip_is_without_a_highest_supply)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        panel_draft_t draft = panel_draft_from(gfx_panel_at(i));
        draft.panel.supply_mv = draft.panel.supply_mv < 5000 ? 5600 : PANEL_MOST_SUPPLY_MV + 1;
        cr_expect_eq(panel_status(&draft), GFX_ERROR_SUPPLY, "%s", draft.name);
    }
}

/* A table that allows too little would keep a working panel out of a file. */
Test(members, the_tables_allow_every_value_that_changes_a_register)
{
    for (size_t p = 0; gfx_panel_at(p); p++) {
        const panel_draft_t draft = panel_draft_from(gfx_panel_at(p));
        const char *const settings = settings_of(&draft);
        for (size_t i = 0; member_at(draft.chip, i); i++) {
            const member_t *const member = member_at(draft.chip, i);
            const bool is_number = member->kind == MEMBER_NUMBER || member->kind == MEMBER_HEX;
            for (uint32_t value = 0; is_number && member_is_in_setup(member) && value < 256;
                 value++) {
                panel_draft_t trial = draft;
                member_set(member, &trial, value);
                if (!member_allows(member, value) && panel_status(&trial) == GFX_OK &&
                    strcmp(settings_of(&trial), settings) != 0) {
                    cr_expect_fail("%s: %s = %u", draft.name, member->key, value);
                }
            }
        }
    }
}
