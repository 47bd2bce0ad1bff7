#include "learn.h"

#include <string.h>
#include <strings.h>

#include "check.h"

/* "st7528" names st7528-mode0, and "ST7565R" the st7565. But "ssd130" names nothing. */
static bool is_named(const panel_chip_t *chip, const char *name)
{
    if (chip->relative && strcasecmp(chip->relative, name) == 0) {
        return true;
    }
    if (strchr(name, '-') && panel_chip_find(name)) {
        return panel_chip_find(name) == chip;
    }
    const char *const own = chip->driver->name;
    const size_t shared = strlen(own) < strlen(name) ? strlen(own) : strlen(name);
    const char *const rest = own[shared] ? own + shared : name + shared;
    return shared && strncasecmp(own, name, shared) == 0 &&
           (!*rest || (strchr("0123456789", own[shared - 1]) && !strchr("0123456789", *rest)));
}

/* Begins with a built-in panel's supply and contrast, and its offsets if it has the same size. */
static panel_draft_t first_draft(const panel_chip_t *chip, const learn_request_t *request)
{
    panel_draft_t draft = panel_draft_for(chip);
    gfx_panel_t *const panel = &draft.panel;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const known = gfx_panel_at(i);
        if (known->chip == chip->driver && !panel->supply_mv) {
            panel->supply_mv = known->supply_mv;
            panel->contrast = known->contrast;
            panel->emissive = known->emissive;
        }
        if (known->chip == chip->driver && known->width == request->width &&
            known->height == request->height) {
            panel->first_seg = known->first_seg;
            panel->first_com = known->first_com;
        }
    }
    panel->width = request->width;
    panel->height = request->height;
    panel->cascade =
        chip->driver->features & GFX_CHIP_CASCADE && panel_status(&draft) == GFX_ERROR_PANEL;
    return draft;
}

bool learn_knows_chip(const char *name)
{
    const panel_chip_t *chip = panel_chips;
    while (chip->driver && !is_named(chip, name)) {
        chip++;
    }
    return chip->driver != NULL;
}

gfx_status_t learn_play(const start_up_t *start_up, const panel_draft_t *draft,
                        const gfx_replay_listener_t *listener, gfx_sim_t **sim, gfx_error_t *error)
{
    panel_draft_t copy = *draft;
    const gfx_status_t status = gfx_sim_open(sim, panel_of(&copy), error);
    return status != GFX_OK
               ? status
               : gfx_sim_replay(*sim, (const uint8_t *)start_up->trace, strlen(start_up->trace),
                                start_up->label, listener, error);
}

static void learn_i2c(const start_up_t *start_up, panel_draft_t *draft)
{
    gfx_panel_t *const panel = &draft->panel;
    if (!start_up->i2c_address ||
        !member_allows(member_find(draft->chip, "i2c_address"), start_up->i2c_address)) {
        return;
    }
    panel->i2c_address = start_up->i2c_address;
    if (panel->chip->features & GFX_CHIP_I2C_A0_ADDRESS) {
        panel->i2c_control_bytes = !start_up->lacks_control_bytes;
        panel->i2c_address &= panel->i2c_control_bytes ? 0x7F : 0x7E;
    }
}

typedef struct {
    const start_up_t *start_up;
    FILE *stream;
} explainer_t;

static void explain(void *context, size_t line, const char *text)
{
    const explainer_t *const explainer = context;
    fprintf(explainer->stream, "%6zu  %s\n", start_up_line(explainer->start_up, line), text);
}

static gfx_status_t find_goal(const start_up_t *start_up, const panel_draft_t *draft,
                              FILE *explanation, learn_goal_t *goal, gfx_error_t *error)
{
    const gfx_replay_listener_t listener = {.on_explanation = explanation ? explain : NULL,
                                            .context = &(explainer_t){start_up, explanation}};
    panel_draft_t copy = *draft;
    gfx_status_t status = gfx_sim_open(&goal->sim, panel_of(&copy), error);
    if (status == GFX_OK) {
        gfx_sim_get_state(goal->sim, &goal->at_reset);
        gfx_sim_close(goal->sim);
        status = learn_play(start_up, draft, &listener, &goal->sim, error);
    }
    if (status != GFX_OK) {
        return status;
    }
    gfx_sim_get_state(goal->sim, &goal->state);
    bool sets_any = false;
    for (size_t i = 0; i < goal->state.count; i++) {
        const bool is_set = goal->state.registers[i].value != goal->at_reset.registers[i].value;
        goal->sets_palette |= is_set && goal->state.registers[i].in_palette;
        sets_any |= is_set;
    }
    const char *const misuse = gfx_sim_misuse(goal->sim, 0);
    if (!sets_any && misuse) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: it changes none of the %s's settings: %s",
                        start_up->label, draft->panel.chip->name, misuse);
    }
    return GFX_OK;
}

/* Without a supply from the user, the chip's usual one, or else the first that the settings allow.
 */
static gfx_status_t settle_supply(const learn_request_t *request, learn_result_t *result,
                                  gfx_error_t *error)
{
    static const uint16_t common_mv[] = {3300, 5000, 3000, 2800, 2500};
    panel_draft_t *const draft = &result->draft;
    const member_t *const supply = member_find(draft->chip, "supply_mv");
    const panel_draft_t usual = *draft;
    for (size_t i = 0; !request->supply_mv && i < sizeof common_mv / sizeof common_mv[0]; i++) {
        panel_draft_t trial = usual;
        trial.panel.supply_mv = common_mv[i];
        if (panel_status(draft) != GFX_OK && panel_status(&trial) == GFX_OK) {
            *draft = trial;
        }
    }
    const gfx_status_t status = panel_check(draft, supply, request->label, error);
    char *const report = result->report;
    gfx_append(report, sizeof result->report, "Supply: %u mV%s\n", draft->panel.supply_mv,
               request->supply_mv ? "" : ", assumed; --supply-mv gives your module's");
    gfx_error_t refusal;
    if (panel_check(&usual, supply, "Warning", &refusal) != GFX_OK) {
        gfx_append(report, sizeof result->report, "%s\n", refusal.message);
    }
    return status;
}

static void describe(const start_up_t *start_up, const learn_goal_t *goal, learn_result_t *result)
{
    const panel_draft_t *const draft = &result->draft;
    char *const report = result->report;
    const uint16_t millivolts = panel_millivolts(draft);
    if (millivolts) {
        gfx_append(report, sizeof result->report, "LCD voltage: %.2f V\n", millivolts / 1e3);
    } else if (!draft->panel.emissive) {
        gfx_append(report, sizeof result->report, "LCD voltage: the settings do not tell\n");
    }
    if (!gfx_sim_is_lit(goal->sim)) {
        gfx_append(report, sizeof result->report,
                   "Warning: the start-up does not turn the display on; is it complete?\n");
    }
    char open[PANEL_VALUE_BYTES] = "";
    for (size_t i = 0; member_at(draft->chip, i); i++) {
        const member_t *const member = member_at(draft->chip, i);
        if (member_is_for(member, MEMBER_TUNED, draft) && member->kind != MEMBER_LIST &&
            learn_is_open(goal, draft, member)) {
            gfx_append(open, sizeof open, "%s%s", *open ? ", " : "", member->key);
        }
    }
    if (*open) {
        gfx_append(report, sizeof result->report,
                   "Guessed, since the bytes leave it open; check with gfx tune: %s\n", open);
    }
    if (start_up->list && *start_up->list->sources) {
        gfx_append(report, sizeof result->report, "Taken as the start-up:%s\n",
                   start_up->list->sources);
    }
    if (start_up->list && *start_up->list->skipped) {
        gfx_append(report, sizeof result->report, "Skipped in the code:%s\n",
                   start_up->list->skipped);
    }
}

static gfx_status_t learn_from(const learn_request_t *request, const start_up_t *start_up,
                               learn_result_t *result, gfx_error_t *error)
{
    panel_draft_t *const draft = &result->draft;
    draft->panel.cascade |= start_up->selects_slave;
    if (panel_status(draft) == GFX_ERROR_PANEL) {
        return panel_check(draft, NULL, request->label, error);
    }
    learn_i2c(start_up, draft);
    learn_goal_t goal = {0};
    gfx_status_t status = find_goal(start_up, draft, request->explanation, &goal, error);
    if (status == GFX_OK) {
        /* For a driver that mirrors in software, which no register would show. */
        draft->panel.mirror[0] = gfx_sim_reversals(goal.sim);
        learn_fit(&goal, draft);
        status = settle_supply(request, result, error);
    }
    if (status == GFX_OK) {
        describe(start_up, &goal, result);
        status = learn_report(start_up, &goal, result, error);
    }
    gfx_sim_close(goal.sim);
    return status;
}

static gfx_status_t learn_as(const panel_chip_t *chip, const learn_request_t *request,
                             const uint8_t *bytes, size_t size, learn_result_t *result,
                             gfx_error_t *error)
{
    panel_draft_t *const draft = &result->draft;
    *draft = first_draft(chip, request);
    panel_name_after(draft, request->label);
    if (request->supply_mv) {
        draft->panel.supply_mv = request->supply_mv;
    }
    if (panel_status(draft) != GFX_OK && panel_status(draft) != GFX_ERROR_SUPPLY) {
        return panel_check(draft, panel_blame(draft), request->label, error);
    }
    snprintf(result->report, sizeof result->report, "%s %dx%d, learnt from %s\n",
             chip->driver->name, request->width, request->height, draft->name);
    if (chip->relative && strcasecmp(chip->relative, request->chip) == 0) {
        gfx_append(result->report, sizeof result->report,
                   "Warning: the %s is only a relative of the %s, whose limits are used\n",
                   chip->relative, chip->driver->name);
    }
    start_up_t start_up;
    gfx_status_t status =
        start_up_parse(&start_up, bytes, size, request->label, panel_of(draft), error);
    if (status == GFX_OK) {
        status = learn_from(request, &start_up, result, error);
    }
    start_up_free(&start_up);
    return status;
}

gfx_status_t learn(const learn_request_t *request, const uint8_t *bytes, size_t size,
                   learn_result_t *result, gfx_error_t *error)
{
    char known[512];
    panel_chip_list(known, sizeof known);
    gfx_status_t best = GFX_FAIL(error, GFX_ERROR_UNSUPPORTED,
                                 "%s: there is no driver for the chip '%.40s', only for %s",
                                 request->label, request->chip, known);
    /* Of a chip's modes, the first that comes nearest. */
    for (const panel_chip_t *chip = panel_chips; chip->driver; chip++) {
        if (!is_named(chip, request->chip)) {
            continue;
        }
        learn_result_t trial;
        gfx_error_t cause;
        const gfx_status_t status = learn_as(chip, request, bytes, size, &trial, &cause);
        if (status == GFX_OK && (best != GFX_OK || trial.differences < result->differences)) {
            *result = trial;
            best = GFX_OK;
        } else if (best == GFX_ERROR_UNSUPPORTED || best == GFX_ERROR_PANEL) {
            best = GFX_FAIL(error, status, "%s", cause.message);
        }
    }
    return best;
}
