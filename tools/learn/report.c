/* Plays the start-up once more, to find the command behind each register that still differs. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "learn.h"

enum {
    COMMAND_BYTES = 120,
    MOST_REMARKS = 20,
};

typedef struct {
    const start_up_t *start_up;
    const learn_goal_t *goal;
    gfx_sim_t *sim;
    gfx_sim_state_t before, learnt;
    struct {
        size_t line; /* 0 if no command set it. */
        char text[COMMAND_BYTES];
    } causes[GFX_SIM_MOST_REGISTERS];
    char remarks[MOST_REMARKS * (COMMAND_BYTES + 32)];
    size_t remark_count;
} listener_t;

static void remark(listener_t *listener, size_t line, const char *text, const char *ending)
{
    char whole[COMMAND_BYTES];
    snprintf(whole, sizeof whole, ": %.100s%s\n", text, ending);
    if (!strstr(listener->remarks, whole) && listener->remark_count++ < MOST_REMARKS) {
        gfx_append(listener->remarks, sizeof listener->remarks, "  line %zu%s",
                   start_up_line(listener->start_up, line), whole);
    }
}

static void hear_misuse(void *context, size_t line, const char *text)
{
    /* The driver has its own waits and clears the RAM, and pasted code shows neither. */
    if (!strstr(text, "wait cut short") && !strstr(text, "undefined ")) {
        remark(context, line, text, "");
    }
}

/* An explanation lists the registers that a command fills, even with the value that they had. */
static bool is_mentioned(const gfx_sim_register_t *entry, const char *explanation)
{
    char field[COMMAND_BYTES];
    snprintf(field, sizeof field, " %s %u", entry->name, entry->value);
    return strstr(explanation, field) && entry->of_slave == (strstr(explanation, "slave:") != NULL);
}

/* A command's explanation is "81 20     Set contrast: contrast 32". */
static void hear_explanation(void *context, size_t line, const char *text)
{
    listener_t *const listener = context;
    if (strncmp(text, "reset ", strlen("reset ")) == 0) {
        listener->before = listener->goal->at_reset;
        memset(listener->causes, 0, sizeof listener->causes);
    }
    size_t bytes = 0;
    while (strspn(text + 3 * bytes, "0123456789abcdef") == 2 && text[3 * bytes + 2] == ' ') {
        bytes++;
    }
    if (!bytes) {
        return;
    }
    const char *name = text + 3 * bytes + strspn(text + 3 * bytes, " ");
    name += strncmp(name, "master: ", 8) == 0 || strncmp(name, "slave: ", 7) == 0
                ? strcspn(name, " ") + 1
                : 0;
    char command[COMMAND_BYTES];
    snprintf(command, sizeof command, "%.*s(%.*s)", (int)(3 * bytes), text, (int)strcspn(name, ":"),
             name);

    gfx_sim_state_t now;
    gfx_sim_get_state(listener->sim, &now);
    bool has_effect = bytes == 1 || strchr(name, ':');
    for (size_t i = 0; i < now.count; i++) {
        const gfx_sim_register_t *const entry = &now.registers[i];
        const bool is_set =
            entry->value != listener->before.registers[i].value || is_mentioned(entry, text);
        has_effect |= is_set;
        if (is_set && entry->value == listener->goal->state.registers[i].value) {
            listener->causes[i].line = start_up_line(listener->start_up, line);
            memcpy(listener->causes[i].text, command, sizeof command);
        }
    }
    listener->before = now;
    /* Once for each command, whatever its parameters. */
    if (!has_effect && !strstr(listener->remarks, strchr(command, '('))) {
        remark(listener, line, command, " is left out");
    }
}

static void list_difference(const listener_t *listener, size_t index, size_t palette_entries,
                            learn_result_t *result)
{
    const gfx_sim_register_t *const wanted = &listener->goal->state.registers[index];
    char *const report = result->report;
    const size_t size = sizeof result->report;
    if (listener->causes[index].line) {
        gfx_append(report, size, "  line %zu: %s sets ", listener->causes[index].line,
                   listener->causes[index].text);
    } else {
        gfx_append(report, size, "  no command: a reset sets ");
    }
    gfx_append(report, size, "%s%s to %u, the panel to %u", wanted->of_slave ? "slave-" : "",
               wanted->name, wanted->value, listener->learnt.registers[index].value);
    if (palette_entries > 1) {
        gfx_append(report, size, ", and %zu more of its entries differ", palette_entries - 1);
    }
    gfx_append(report, size, "\n");
}

static void list_differences(const listener_t *listener, learn_result_t *result)
{
    const gfx_sim_state_t *const wanted = &listener->goal->state;
    size_t count = 0;
    size_t in_palette = 0;
    for (size_t i = 0; i < wanted->count; i++) {
        const bool differs = wanted->registers[i].value != listener->learnt.registers[i].value;
        count += differs;
        in_palette += differs && wanted->registers[i].in_palette;
    }
    result->differences = count;
    gfx_append(result->report, sizeof result->report,
               "The panel leaves %zu of %zu registers as the start-up does.%s\n",
               wanted->count - count, wanted->count, count ? " It cannot express:" : "");
    for (size_t i = 0; i < wanted->count; i++) {
        const bool is_palette = wanted->registers[i].in_palette;
        if (wanted->registers[i].value != listener->learnt.registers[i].value &&
            (!is_palette || in_palette)) {
            list_difference(listener, i, is_palette ? in_palette : 0, result);
            in_palette = is_palette ? 0 : in_palette;
        }
    }
    if (count) {
        gfx_append(
            result->report, sizeof result->report,
            "  (The driver chooses its own addressing. Inverting and scrolling are calls.)\n");
    }
}

gfx_status_t learn_report(const start_up_t *start_up, const learn_goal_t *goal,
                          learn_result_t *result, gfx_error_t *error)
{
    listener_t *const listener = calloc(1, sizeof *listener);
    gfx_sim_t *const rehearsal = panel_rehearse(&result->draft, NULL);
    if (!listener || !rehearsal) {
        free(listener);
        gfx_sim_close(rehearsal);
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", start_up->label);
    }
    gfx_sim_get_state(rehearsal, &listener->learnt);
    gfx_sim_close(rehearsal);
    listener->start_up = start_up;
    listener->goal = goal;
    listener->before = goal->at_reset;
    const gfx_replay_listener_t callbacks = {hear_misuse, hear_explanation, listener};
    const gfx_status_t status =
        learn_play(start_up, &result->draft, &callbacks, &listener->sim, error);
    list_differences(listener, result);
    if (listener->remark_count) {
        gfx_append(result->report, sizeof result->report,
                   "Not followed, or against the datasheet:\n%s%s", listener->remarks,
                   listener->remark_count > MOST_REMARKS ? "  and more: is it the right chip?\n"
                                                         : "");
    }
    gfx_sim_close(listener->sim);
    free(listener);
    return status;
}
