/* What a simulator has to say: misuse, explanations and settings. */
#include <inttypes.h>
#include <string.h>

#include "simulator.h"

static const char *speaker(const chip_t *chip)
{
    if (!chip->board->cascade) {
        return "";
    }
    return chip == chip->master ? "master: " : "slave: ";
}

/* ---- Misuse ---- */

static void record(gfx_sim_t *sim, const char *prefix, const char *format, va_list arguments)
    GFX_PRINTF(3, 0);
static void record(gfx_sim_t *sim, const char *prefix, const char *format, va_list arguments)
{
    char text[MESSAGE_SIZE];
    const size_t used = (size_t)snprintf(text, sizeof text, "%s", prefix);
    vsnprintf(text + used, sizeof text - used, format, arguments);
    if (sim->misuse_count < GFX_SIM_KEPT_MISUSE) {
        memcpy(sim->misuse[sim->misuse_count], text, strlen(text) + 1);
    }
    sim->misuse_count++;
    if (sim->on_misuse) {
        sim->on_misuse(sim->listener_context, text);
    }
}

void gfx_sim_report(gfx_sim_t *sim, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record(sim, "", format, arguments);
    va_end(arguments);
}

/* The place of `format` in a list, or else the first free one. */
static const char **place_in(const char **list, const char *format)
{
    size_t i = 0;
    while (i + 1 < MAX_STANDING && list[i] && list[i] != format) {
        i++;
    }
    return &list[i];
}

static bool is_news(chip_t *chip, const char *format)
{
    gfx_sim_t *sim = chip->sim;
    if (sim->inspection) {
        *place_in(sim->inspection, format) = format;
        return *place_in(chip->standing, format) != format;
    }
    const bool repeats = *place_in(chip->told, format) == format;
    *place_in(chip->told, format) = format;
    return !repeats;
}

void gfx_model_misuse(chip_t *chip, const char *format, ...)
{
    if (is_news(chip, format)) {
        va_list arguments;
        va_start(arguments, format);
        record(chip->sim, speaker(chip), format, arguments);
        va_end(arguments);
    }
}

void gfx_model_require_wait(chip_t *chip, uint64_t since_us, uint32_t needed_us, const char *what)
{
    const uint64_t waited_us = chip->board->now_us - since_us;
    if (waited_us < needed_us) {
        gfx_sim_report(chip->sim, "%swait cut short: %" PRIu64 " of %" PRIu32 " us %s",
                       speaker(chip), waited_us, needed_us, what);
    }
}

void gfx_model_require_voltage(chip_t *chip, const char *format, long mv, long least_mv,
                               long most_mv)
{
    if (mv < least_mv || mv > most_mv) {
        gfx_model_misuse(chip, format, (double)mv / 1000, (double)least_mv / 1000,
                         (double)most_mv / 1000);
    }
}

/* ---- Explanations ---- */

static const char *register_name(const model_t *model, uint8_t id)
{
    const register_info_t *info = model->registers;
    while (info->name && info->id != id) {
        info++;
    }
    return info->name;
}

void gfx_model_remark(chip_t *chip, const char *format, ...)
{
    if (chip->sim->on_explanation) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(chip->remark, sizeof chip->remark, format, arguments);
        va_end(arguments);
    }
}

void gfx_sim_explain_command(chip_t *chip, const instruction_t *instruction)
{
    const gfx_sim_t *sim = chip->sim;
    if (!sim->on_explanation) {
        return;
    }
    char bytes[3 * sizeof chip->bytes + 1] = "";
    for (int i = 0; i <= instruction->arguments; i++) {
        gfx_append(bytes, sizeof bytes, "%02x ", chip->bytes[i]);
    }
    char text[MESSAGE_SIZE] = "";
    gfx_append(text, sizeof text, "%-9s %s%s", bytes, speaker(chip), instruction->name);
    for (int i = 0; i < MAX_FIELDS && instruction->fields[i].id; i++) {
        const uint8_t id = instruction->fields[i].id;
        gfx_append(text, sizeof text, "%s %s %u", i ? "," : ":", register_name(chip->model, id),
                   chip->reg[id]);
    }
    if (chip->remark[0]) {
        gfx_append(text, sizeof text, ": %s", chip->remark);
        chip->remark[0] = '\0';
    }
    sim->on_explanation(sim->listener_context, text);
}

void gfx_sim_explain_data(chip_t *chip)
{
    const gfx_sim_t *sim = chip->sim;
    if (chip->data_run.length && sim->on_explanation) {
        char text[MESSAGE_SIZE] = "";
        gfx_append(text, sizeof text, "%-9s %sWrite %u byte%s from %s %u, column %u", "data",
                   speaker(chip), chip->data_run.length, chip->data_run.length == 1 ? "" : "s",
                   register_name(chip->model, REG_PAGE), chip->data_run.page,
                   chip->data_run.column);
        sim->on_explanation(sim->listener_context, text);
    }
    chip->data_run.length = 0;
}

/* ---- Settings ---- */

const char *gfx_sim_settings(gfx_sim_t *sim)
{
    char *text = sim->settings;
    text[0] = '\0';
    for (int i = 0; i < sim->chip_count; i++) {
        const chip_t *chip = &sim->chips[i];
        for (const register_info_t *info = sim->model->registers; info->name; info++) {
            if (info->id >= REG_EXTENDED) {
                gfx_append(text, SETTINGS_SIZE, "%s%s %u\n", i ? "slave-" : "", info->name,
                           chip->reg[info->id]);
            }
        }
        const int size = sim->model->palette_size;
        for (int entry = 0; entry < size; entry++) {
            gfx_append(text, SETTINGS_SIZE, "%s %u%s", entry ? "" : "palette", chip->palette[entry],
                       entry + 1 == size ? "\n" : "");
        }
    }
    return text;
}
