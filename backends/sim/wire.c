/* The chips' bus interfaces: transfers to command and data bytes, and the reset pin. */
#include <string.h>

#include "simulator.h"

enum {
    WORD_BITS = 9,
    WORD_A0 = 0x100,
    CONTROL_CO = 0x80,
    CONTROL_A0 = 0x40,
    SYNC_BITS = 0xF8,
    SYNC_READ = 0x04,
    SYNC_A0 = 0x02,
    HALF_BITS = 0xF0,
    STATUS_BUSY = 0x80,
    FLOATING_BUS = 0xFF,
};

size_t gfx_sim_word_count(const gfx_transfer_t *transfer, bool nine_bit)
{
    if (transfer->word_bits == WORD_BITS) {
        return transfer->length / sizeof(uint16_t);
    }
    return nine_bit ? (size_t)transfer->length * 8 / WORD_BITS : transfer->length;
}

uint16_t gfx_sim_word(const gfx_transfer_t *transfer, bool nine_bit, size_t index)
{
    if (transfer->word_bits == WORD_BITS) {
        uint16_t word;
        memcpy(&word, transfer->bytes + index * sizeof word, sizeof word);
        return word & (WORD_A0 | 0xFF);
    }
    if (!nine_bit) {
        return transfer->bytes[index];
    }
    const size_t bit = index * WORD_BITS;
    const unsigned pair = (unsigned)transfer->bytes[bit / 8] << 8 | transfer->bytes[bit / 8 + 1];
    return (uint16_t)(pair >> (16 - WORD_BITS - bit % 8) & (WORD_A0 | 0xFF));
}

static bool is_selected(const gfx_sim_t *sim, int index)
{
    return sim->board.selected >> index & 1;
}

static void deliver(gfx_sim_t *sim, bool a0, uint8_t byte)
{
    for (int i = 0; i < sim->chip_count; i++) {
        chip_t *chip = &sim->chips[i];
        if (!is_selected(sim, i)) {
            continue;
        }
        gfx_sim_pace(chip, a0, byte);
        if (chip->busy_reads) {
            gfx_model_misuse(chip, "write while BUSY");
        } else if (a0) {
            gfx_model_data(chip, byte);
        } else {
            gfx_model_command(chip, byte);
        }
    }
}

static void receive_with_a0(gfx_sim_t *sim, const gfx_transfer_t *transfer, bool a0)
{
    for (size_t i = 0; i < transfer->length; i++) {
        gfx_sim_clock_byte(sim);
        deliver(sim, a0, transfer->bytes[i]);
    }
}

/* Bits left over when the chip select rises are dropped with the shift register. */
static void receive_words(gfx_sim_t *sim, const gfx_transfer_t *transfer)
{
    for (size_t i = 0; i < gfx_sim_word_count(transfer, true); i++) {
        const uint16_t word = gfx_sim_word(transfer, true, i);
        deliver(sim, word & WORD_A0, (uint8_t)word);
    }
}

static void receive_counted(gfx_sim_t *sim, const gfx_transfer_t *transfer)
{
    chip_t *chip = &sim->chips[0];
    for (size_t i = 0; i < transfer->length; i++) {
        const bool is_data = chip->counted > 0;
        chip->counted = (uint16_t)(chip->counted - is_data);
        deliver(sim, is_data, transfer->bytes[i]);
    }
}

/* A sync byte gives A0 for all the bytes after it, and each of those comes in two halves. */
static void receive_in_halves(gfx_sim_t *sim, const gfx_transfer_t *transfer)
{
    chip_t *chip = &sim->chips[0];
    uint8_t sync = 0;
    const uint8_t *first_half = NULL;
    bool torn = false;
    for (size_t i = 0; i < transfer->length; i++) {
        const uint8_t byte = transfer->bytes[i];
        gfx_sim_clock_byte(sim);
        if ((byte & SYNC_BITS) == SYNC_BITS) {
            sync = byte;
            torn |= first_half != NULL;
            first_half = NULL;
        } else if (!sync) {
            gfx_model_misuse(chip, "a chip-select period starts with %02x, not a sync byte", byte);
        } else if (sync & SYNC_READ) {
            gfx_model_misuse(chip, "sync byte %02x asks for a read, which this bus lacks", sync);
        } else if (byte & ~HALF_BITS) {
            gfx_model_misuse(chip, "the half byte %02x has low bits set", byte);
        } else if (first_half) {
            deliver(sim, sync & SYNC_A0, (uint8_t)(*first_half | byte >> 4));
            first_half = NULL;
        } else {
            first_half = &transfer->bytes[i];
        }
    }
    if (torn || first_half) {
        gfx_model_misuse(chip, "a byte lacks its second half");
    }
}

static void receive_with_control_bytes(gfx_sim_t *sim, const gfx_transfer_t *transfer)
{
    bool control_follows = true;
    for (size_t i = 0; i < transfer->length; i++) {
        if (control_follows) {
            const uint8_t control = transfer->bytes[i++];
            if (control & ~(CONTROL_CO | CONTROL_A0)) {
                gfx_model_misuse(&sim->chips[0], "I2C control byte %02x has low bits set", control);
            }
            control_follows = control & CONTROL_CO;
            sim->last_control_a0 = control & CONTROL_A0;
        }
        if (i < transfer->length) {
            deliver(sim, sim->last_control_a0, transfer->bytes[i]);
        }
    }
}

bool gfx_sim_a0_is_in_address(const gfx_sim_t *sim)
{
    return sim->model->a0_in_address && !sim->geometry.i2c_control_bytes;
}

bool gfx_sim_answers_at(const gfx_sim_t *sim, uint8_t address)
{
    const uint8_t ignored_bits = gfx_sim_a0_is_in_address(sim);
    return (address | ignored_bits) == (sim->address | ignored_bits);
}

static bool uses_nine_bits(const gfx_sim_t *sim)
{
    return sim->board.bus == ON_SPI3 && sim->model->nine_bit_words;
}

static const char *bus_name(uint8_t bus)
{
    switch (bus) {
    case ON_SPI4:
        return "4-line SPI";
    case ON_SPI3:
        return "3-line SPI";
    case ON_I2C:
        return "I2C";
    default:
        return "such bus";
    }
}

static bool held_by_module(const gfx_sim_t *sim)
{
    return sim->board.now_us - sim->powered_us < sim->reset_hold_us;
}

static bool held_in_reset(const gfx_sim_t *sim)
{
    return held_by_module(sim) || (sim->reset_pin == PIN_LOW && !sim->model->reset_selects_bus);
}

static void select_chips(gfx_sim_t *sim, uint8_t chips)
{
    const uint8_t present = sim->chip_count == 2 ? GFX_MASTER | GFX_SLAVE : GFX_MASTER;
    if (!chips || chips & ~present) {
        gfx_sim_report(sim, "a transfer selects %s",
                       chips ? "a chip that the panel lacks" : "no chip");
    }
    sim->board.selected = chips & present;
    for (int i = 0; i < sim->chip_count; i++) {
        memset(sim->chips[i].told, 0, sizeof sim->chips[i].told);
    }
}

/* Counts a transfer and finds who hears it. */
static gfx_status_t begin_transfer(gfx_sim_t *sim, const gfx_transfer_t *transfer)
{
    const model_t *model = sim->model;
    const uint8_t bus = sim->board.bus;
    if (!(bus & model->buses)) {
        gfx_sim_report(sim, "the %s has no %s", model->title, bus_name(bus));
        return GFX_ERROR_WRONG_BUS;
    }
    if (transfer->word_bits == WORD_BITS && !uses_nine_bits(sim)) {
        gfx_sim_report(sim, "the %s takes no 9-bit words on this bus", model->title);
        return GFX_ERROR_WRONG_BUS;
    }
    if (bus == ON_I2C && !gfx_sim_answers_at(sim, transfer->address)) {
        gfx_sim_report(sim, "no acknowledgement at I2C address %02x: the chip is at %02x",
                       transfer->address, sim->address);
        return GFX_ERROR_NO_ACK;
    }
    gfx_sim_clock_select(sim);
    sim->stats.transfers++;
    sim->stats.bytes += gfx_sim_word_count(transfer, uses_nine_bits(sim)) + (bus == ON_I2C);
    select_chips(sim, bus == ON_I2C ? GFX_MASTER : transfer->chips);
    if (model->reset_selects_bus && bus == (sim->reset_pin == PIN_LOW ? ON_6800 : ON_8080) &&
        sim->reset_pin != PIN_UNDRIVEN) {
        gfx_sim_report(sim, "RES rests %s, which selects the %s interface",
                       bus == ON_6800 ? "low" : "high", bus == ON_6800 ? "8080" : "6800");
    }
    return GFX_OK;
}

static gfx_status_t wire_write(void *context, const gfx_transfer_t *transfer)
{
    gfx_sim_t *sim = context;
    const gfx_status_t status = begin_transfer(sim, transfer);
    if (status != GFX_OK) {
        return status;
    }
    if (held_in_reset(sim)) {
        gfx_sim_report(sim, "write while %s",
                       held_by_module(sim) ? "the module holds the chip in reset"
                                           : "the reset pin is low");
        return GFX_OK;
    }
    if (sim->recovering) {
        sim->recovering = false;
        gfx_model_require_wait(&sim->chips[0], sim->chips[0].reset_us,
                               sim->model->reset_recovery_us, "after reset");
    }
    if (uses_nine_bits(sim)) {
        receive_words(sim, transfer);
    } else if (sim->board.bus == ON_SPI3 && sim->model->sync_bytes) {
        receive_in_halves(sim, transfer);
    } else if (sim->board.bus == ON_SPI3) {
        receive_counted(sim, transfer);
    } else if (sim->board.bus != ON_I2C) {
        receive_with_a0(sim, transfer, transfer->a0);
    } else if (gfx_sim_a0_is_in_address(sim)) {
        receive_with_a0(sim, transfer, transfer->address & 1);
    } else {
        receive_with_control_bytes(sim, transfer);
    }
    for (int i = 0; i < sim->chip_count; i++) {
        gfx_sim_explain_data(&sim->chips[i]);
        if (sim->model->after_transfer) {
            sim->model->after_transfer(&sim->chips[i]);
        }
    }
    return GFX_OK;
}

static bool may_read(chip_t *chip, bool a0)
{
    gfx_sim_t *sim = chip->sim;
    const model_t *model = chip->model;
    if (sim->board.selected == (GFX_MASTER | GFX_SLAVE)) {
        gfx_sim_report(sim, "read from both chips at once");
        return false;
    }
    if (!(sim->board.bus & (a0 ? model->read_buses : model->status_buses))) {
        gfx_sim_report(sim, "the %s's %s cannot be read on this bus", model->title,
                       a0 ? "RAM" : "status");
        return false;
    }
    if (sim->board.bus == ON_I2C && !a0 && sim->last_control_a0) {
        gfx_sim_report(sim, "status read after a control byte with A0 set");
        return false;
    }
    return sim->board.selected && (!model->accept_read || model->accept_read(chip, a0));
}

static uint8_t read_status(chip_t *chip)
{
    const bool busy = chip->busy_reads || gfx_sim_is_working(chip) ||
                      (held_in_reset(chip->sim) && chip->model->has_busy_flag);
    if (chip->busy_reads && chip->busy_reads != UINT32_MAX) {
        chip->busy_reads--;
    }
    const uint8_t flags =
        (busy ? STATUS_BUSY : 0) | (held_in_reset(chip->sim) ? chip->model->status_reset_bit : 0);
    const uint8_t status = chip->model->status(chip) | flags;
    chip->status_reads++;
    return status;
}

gfx_status_t gfx_sim_read(void *context, const gfx_transfer_t *transfer)
{
    gfx_sim_t *sim = context;
    memset(transfer->bytes, FLOATING_BUS, transfer->length);
    const gfx_status_t status = begin_transfer(sim, transfer);
    if (status != GFX_OK) {
        return status;
    }
    chip_t *chip = &sim->chips[sim->board.selected == GFX_SLAVE];
    const bool by_address = sim->board.bus == ON_I2C && gfx_sim_a0_is_in_address(sim);
    const bool a0 = by_address ? transfer->address & 1 : transfer->a0;
    if (may_read(chip, a0)) {
        for (size_t i = 0; i < transfer->length; i++) {
            gfx_sim_clock_byte(sim);
            transfer->bytes[i] = a0 ? gfx_model_read(chip) : read_status(chip);
        }
    }
    return GFX_OK;
}

void gfx_sim_wait(void *context, uint32_t microseconds)
{
    gfx_sim_t *sim = context;
    gfx_sim_inspect(sim);
    sim->board.now_us += microseconds;
    sim->stats.waits++;
    sim->stats.waited_us += microseconds;
}

void gfx_sim_pulse_reset(gfx_sim_t *sim)
{
    for (int i = 0; i < sim->chip_count; i++) {
        gfx_model_hard_reset(&sim->chips[i]);
        sim->chips[i].just_reset = true;
    }
    sim->last_control_a0 = false;
    sim->recovering = true;
}

static gfx_status_t wire_reset(void *context, bool high)
{
    gfx_sim_t *sim = context;
    const pin_t level = high ? PIN_HIGH : PIN_LOW;
    if (level == sim->reset_pin) {
        return GFX_OK;
    }
    if (!high || sim->model->reset_selects_bus) {
        gfx_sim_pulse_reset(sim);
    } else if (sim->reset_pin == PIN_LOW) {
        gfx_model_require_wait(&sim->chips[0], sim->chips[0].reset_us, sim->model->reset_pulse_us,
                               "with the reset pin low");
        for (int i = 0; i < sim->chip_count; i++) {
            sim->chips[i].reset_us = sim->board.now_us;
        }
    }
    sim->reset_pin = level;
    return GFX_OK;
}

gfx_bus_t gfx_sim_wire(gfx_sim_t *sim, uint8_t buses)
{
    sim->board.bus = buses;
    sim->board.timing = (gfx_timing_t){0};
    const bool readable = buses & (sim->model->status_buses | sim->model->read_buses);
    return (gfx_bus_t){
        .write = wire_write,
        .wait = gfx_sim_wait,
        .reset = wire_reset,
        .read = readable ? gfx_sim_read : NULL,
        .context = sim,
    };
}
