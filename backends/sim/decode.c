/* Command bytes to registers, by the model's tables. */
#include <string.h>

#include "simulator.h"

static const instruction_t *find_instruction(const chip_t *chip, uint8_t byte)
{
    const uint8_t set = chip->reg[REG_EXTENDED];
    for (const instruction_t *entry = chip->model->instructions; entry->name; entry++) {
        if (byte >= entry->first && byte <= entry->last &&
            (entry->set == set || entry->set == IN_BOTH_SETS)) {
            return entry;
        }
    }
    return NULL;
}

static uint8_t field_value(const chip_t *chip, const field_t *field)
{
    const unsigned lowest_bit = field->mask & (0U - field->mask);
    return (uint8_t)((chip->bytes[field->byte] & field->mask) / lowest_bit);
}

static bool in_range(chip_t *chip, const instruction_t *instruction)
{
    if (!instruction->most) {
        return true;
    }
    const uint8_t value = field_value(chip, &instruction->fields[0]);
    if (value < instruction->least || value > instruction->most) {
        gfx_model_misuse(chip, "%s: %u is outside %u to %u", instruction->name, value,
                         instruction->least, instruction->most);
        return false;
    }
    return true;
}

static void stamp_changes(chip_t *chip)
{
    for (int id = 0; id < REG_COUNT; id++) {
        if (chip->reg[id] != chip->before[id]) {
            chip->changed_us[id] = chip->board->now_us;
        }
    }
}

static void execute(chip_t *chip, const instruction_t *instruction)
{
    const model_t *model = chip->model;
    if ((model->accept_command && !model->accept_command(chip)) || !in_range(chip, instruction)) {
        return;
    }
    const uint8_t last = chip->bytes[instruction->arguments];
    if (last & instruction->zero_bits) {
        gfx_model_misuse(chip, "%s: bits %02x of %02x have to be 0", instruction->name,
                         last & instruction->zero_bits, last);
    }
    const bool was_off = model->view(chip) == VIEW_OFF;
    memcpy(chip->before, chip->reg, sizeof chip->reg);
    for (int i = 0; i < MAX_FIELDS; i++) {
        const field_t *field = &instruction->fields[i];
        if (field->mask) {
            chip->reg[field->id] = field_value(chip, field);
        }
    }
    stamp_changes(chip);
    if (instruction->run) {
        instruction->run(chip);
    }
    gfx_sim_explain_command(chip, instruction);
    if (was_off && model->view(chip) != VIEW_OFF) {
        gfx_sim_inspect_chip(chip);
    }
}

static void receive(chip_t *chip, uint8_t byte)
{
    const instruction_t *instruction = chip->pending;
    chip->bytes[chip->received++] = byte;
    if (chip->received > instruction->arguments) {
        chip->pending = NULL;
        execute(chip, instruction);
        chip->just_reset = false;
    }
}

/* Where A0 tells a command from its arguments, a command ends whatever came before it. */
static void end_command(chip_t *chip, uint8_t next)
{
    if (chip->pending) {
        gfx_model_misuse(chip, "command %02x before the rest of command %02x (%s)", next,
                         chip->bytes[0], chip->pending->name);
    }
    chip->pending = NULL;
    chip->reg[REG_ACCESS] = ACCESS_NONE;
}

void gfx_model_command(chip_t *chip, uint8_t byte)
{
    gfx_sim_explain_data(chip);
    if (chip->model->arguments_are_data) {
        end_command(chip, byte);
    }
    if (chip->model->word_addressed && chip->plane) {
        gfx_model_misuse(chip, "command %02x between the two bytes of a column", byte);
        chip->plane = 0;
    }
    if (!chip->pending) {
        chip->pending = find_instruction(chip, byte);
        chip->received = 0;
        memset(chip->told, 0, sizeof chip->told);
        chip->last_command = byte;
        chip->status_reads = 0;
    }
    if (chip->pending) {
        receive(chip, byte);
    } else {
        gfx_model_misuse(chip, "unknown command %02x%s", byte,
                         chip->reg[REG_EXTENDED] ? " in the extended instruction set" : "");
    }
}

void gfx_model_data(chip_t *chip, uint8_t byte)
{
    if (!chip->model->arguments_are_data || chip->reg[REG_ACCESS] == ACCESS_WRITE) {
        gfx_model_write(chip, byte);
    } else if (chip->pending) {
        receive(chip, byte);
    } else {
        gfx_model_misuse(chip, "data byte %02x is no argument, and no write command came before it",
                         byte);
    }
}

static void reset_registers(chip_t *chip, bool all)
{
    memcpy(chip->before, chip->reg, sizeof chip->reg);
    for (const register_info_t *info = chip->model->registers; info->name; info++) {
        if (all || info->soft_reset) {
            chip->reg[info->id] = info->initial;
        }
    }
    stamp_changes(chip);
    chip->plane = 0;
    chip->column_stopped = false;
    chip->page_in_doubt = false;
    if (chip->model->after_reset) {
        chip->model->after_reset(chip);
    }
}

void gfx_model_hard_reset(chip_t *chip)
{
    chip->reset_while_driving = chip->model->view(chip) != VIEW_OFF;
    chip->reset_us = chip->board->now_us;
    chip->pending = NULL;
    chip->counted = 0;
    chip->busy_us = 0;
    chip->reg[REG_ACCESS] = ACCESS_NONE;
    chip->last_command = 0;
    reset_registers(chip, true);
}

void gfx_model_soft_reset(chip_t *chip)
{
    reset_registers(chip, false);
}

void gfx_model_refuse_test(chip_t *chip)
{
    gfx_model_misuse(chip, "command %02x is reserved for the maker's tests", chip->bytes[0]);
}

bool gfx_model_turned_on(const chip_t *chip, int id)
{
    return chip->reg[id] && !chip->before[id];
}
