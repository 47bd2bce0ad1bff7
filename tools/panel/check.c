#include "check.h"

#include <string.h>

#include "gfx/display.h"
#include "values.h"

const gfx_framing_t *panel_framing(gfx_bus_kind_t kind)
{
    static const gfx_framing_t *const framings[] = {
        [GFX_BUS_SPI4] = &gfx_framing_spi4, [GFX_BUS_SPI3] = &gfx_framing_spi3,
        [GFX_BUS_I2C] = &gfx_framing_i2c,   [GFX_BUS_8080] = &gfx_framing_8080,
        [GFX_BUS_6800] = &gfx_framing_6800,
    };
    return framings[kind];
}

gfx_bus_kind_t panel_first_bus(const gfx_panel_t *panel)
{
    gfx_bus_kind_t kind = GFX_BUS_SPI4;
    while (kind < GFX_BUS_6800 && !gfx_panel_timing(panel, kind)) {
        kind++;
    }
    return kind;
}

/* Sets up a blank display, and starts it if there is a model to send to. */
static gfx_status_t start(const gfx_panel_t *panel, const gfx_framing_t *framing, gfx_sim_t *sim)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(256, 256, 4)];
    framing = framing ? framing : panel_framing(panel_first_bus(panel));
    const gfx_bus_t bus = sim ? gfx_sim_bus(sim, framing) : (gfx_bus_t){.framing = framing};
    const gfx_display_config_t config = {
        .panel = panel, .bus = &bus, .memory = memory, .size = sizeof memory};
    gfx_display_t display;
    const gfx_status_t status = gfx_display_init(&display, &config);
    return status == GFX_OK && sim ? gfx_display_flush(&display) : status;
}

static bool is_past_most_supply(const panel_draft_t *draft)
{
    return draft->chip->most_supply_mv && draft->panel.supply_mv > draft->chip->most_supply_mv;
}

gfx_status_t panel_status(const panel_draft_t *draft)
{
    panel_draft_t copy = *draft;
    const gfx_status_t status = start(panel_of(&copy), NULL, NULL);
    return status == GFX_OK && is_past_most_supply(draft) ? GFX_ERROR_SUPPLY : status;
}

gfx_sim_t *panel_rehearse(const panel_draft_t *draft, const gfx_framing_t *framing)
{
    const gfx_status_t status = panel_status(draft);
    panel_draft_t copy = *draft;
    gfx_chip_t unchecked = *draft->panel.chip;
    if (status == GFX_ERROR_SUPPLY) {
        unchecked.check = NULL;
        copy.panel.chip = &unchecked;
    } else if (status != GFX_OK) {
        return NULL;
    }
    gfx_sim_t *sim = NULL;
    if (gfx_sim_open(&sim, panel_of(&copy), NULL) != GFX_OK ||
        start(&copy.panel, framing, sim) != GFX_OK) {
        gfx_sim_close(sim);
        return NULL;
    }
    return sim;
}

bool panel_has_outside_supply(const panel_draft_t *draft)
{
    gfx_sim_t *const sim = panel_rehearse(draft, NULL);
    bool has_one = false;
    if (sim && gfx_sim_misuse_count(sim)) {
        gfx_sim_set_external_supply(sim, true);
        gfx_sim_clear_misuse(sim);
        has_one = !gfx_sim_misuse_count(sim);
    }
    gfx_sim_close(sim);
    return has_one;
}

static bool works_with(const panel_draft_t *draft, const member_t *member, uint32_t value)
{
    panel_draft_t trial = *draft;
    member_set(member, &trial, value);
    return member_allows(member, value) && panel_status(&trial) == GFX_OK;
}

void panel_working_values(const panel_draft_t *draft, const member_t *member,
                          char text[PANEL_VALUE_BYTES])
{
    enum {
        LONGEST = 48
    };
    text[0] = '\0';
    for (uint32_t value = 0; member_seek(member, &value); value++) {
        if (!works_with(draft, member, value)) {
            continue;
        }
        if (strlen(text) > LONGEST) {
            gfx_append(text, PANEL_VALUE_BYTES, " and so on");
            return;
        }
        gfx_append(text, PANEL_VALUE_BYTES, "%s%u", *text ? ", " : "", value);
        if (works_with(draft, member, value + 1)) {
            while (works_with(draft, member, value + 1)) {
                value++;
            }
            gfx_append(text, PANEL_VALUE_BYTES, " to %u", value);
        }
    }
}

/* How many members it takes to turn a panel into another. */
static size_t count_changes(const panel_draft_t *a, const panel_draft_t *b)
{
    size_t count = 0;
    for (size_t i = 0; member_at(a->chip, i); i++) {
        count += !member_is_same(member_at(a->chip, i), a, b);
    }
    return count;
}

static panel_draft_t nearest_built_in(const panel_draft_t *draft)
{
    panel_draft_t nearest = panel_draft_for(draft->chip);
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const panel_draft_t other = panel_draft_from(gfx_panel_at(i));
        if (other.chip == draft->chip &&
            (!*nearest.name || count_changes(draft, &other) < count_changes(draft, &nearest))) {
            nearest = other;
        }
    }
    return nearest;
}

/*
 * Most files are an edited copy of a built-in panel, so an edit that can be undone comes first, and
 * then any number that would mend the panel alone.
 */
const member_t *panel_blame(const panel_draft_t *draft)
{
    const panel_draft_t nearest = nearest_built_in(draft);
    const member_t *blamed = NULL;
    int strongest = 0;
    for (size_t i = 0; member_at(draft->chip, i); i++) {
        const member_t *const member = member_at(draft->chip, i);
        const bool is_edited = !member_is_same(member, draft, &nearest);
        char mends[PANEL_VALUE_BYTES] = "";
        if (member->kind == MEMBER_NUMBER) {
            panel_working_values(draft, member, mends);
        }
        const bool can_be_undone = is_edited && member->kind != MEMBER_LIST &&
                                   works_with(draft, member, member_get(member, &nearest));
        const int suspicion = 4 * can_be_undone + (*mends ? 2 : 0) + is_edited;
        if (suspicion > strongest) {
            strongest = suspicion;
            blamed = member;
        }
    }
    return blamed;
}

/* The model knows which voltage it is, where the driver only refuses. */
static void explain_supply(const panel_draft_t *draft, char *cause, size_t size)
{
    const char *const chip = draft->panel.chip->name;
    if (is_past_most_supply(draft)) {
        snprintf(cause, size,
                 "that would harm the %s (behind a regulator, give what that puts out)", chip);
        return;
    }
    snprintf(cause, size, "the %s's datasheet forbids these settings at a supply of %u mV", chip,
             draft->panel.supply_mv);
    gfx_sim_t *const sim = panel_rehearse(draft, NULL);
    for (size_t i = 0; sim && gfx_sim_misuse(sim, i); i++) {
        if (strstr(gfx_sim_misuse(sim, i), " V, outside")) {
            gfx_append(cause, size, " (%s)", gfx_sim_misuse(sim, i));
            break;
        }
    }
    gfx_sim_close(sim);
}

static void explain(const panel_draft_t *draft, gfx_status_t status, char *cause, size_t size)
{
    const gfx_panel_t *const panel = &draft->panel;
    const char *const chip = panel->chip->name;
    if (status == GFX_ERROR_SUPPLY) {
        explain_supply(draft, cause, size);
    } else if (panel->contrast > panel->chip->max_contrast) {
        snprintf(cause, size, "the %s has no %scontrast", chip,
                 panel->chip->max_contrast ? "such " : "");
    } else if (status == GFX_ERROR_PANEL) {
        snprintf(cause, size, "a %dx%d screen from SEG%u and COM%u does not fit %s %s",
                 panel->width, panel->height, panel->first_seg, panel->first_com,
                 panel->cascade ? "a cascaded" : "the", chip);
    } else if (status == GFX_ERROR_WRONG_BUS) {
        snprintf(cause, size, "the %s has none of these buses", chip);
    } else {
        snprintf(cause, size, "the %s cannot combine these settings", chip);
    }
}

gfx_status_t panel_check(const panel_draft_t *draft, const member_t *blamed, const char *label,
                         gfx_error_t *error)
{
    const gfx_status_t status = panel_status(draft);
    if (status == GFX_OK) {
        return status;
    }
    char cause[512];
    explain(draft, status, cause, sizeof cause);
    if (!blamed) {
        return GFX_FAIL(error, status, "%s: %s", label, cause);
    }
    char text[PANEL_VALUE_BYTES] = "";
    if (blamed->kind == MEMBER_NUMBER) {
        panel_working_values(draft, blamed, text);
    }
    if (*text) {
        gfx_append(cause, sizeof cause, "; with the other settings it can be %s", text);
    }
    value_format(blamed, draft, text);
    return GFX_FAIL(error, status, "%s: %s = %s is refused: %s", label, blamed->key, text, cause);
}

uint16_t panel_millivolts(const panel_draft_t *draft)
{
    panel_draft_t copy = *draft;
    return draft->chip->millivolts ? draft->chip->millivolts(panel_of(&copy)) : 0;
}
