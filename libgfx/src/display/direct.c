/* Reads and raw commands, which go straight to the chip once everything else has. */
#include <string.h>

#include "flush.h"
#include "run.h"

static gfx_status_t send_message(gfx_display_t *display, bool keep_selected)
{
    gfx_message_t *const message = &display->message;
    gfx_status_t status = GFX_OK;
    message->ready = GFX_MASTER | GFX_SLAVE; /* The flush before this has waited for BUSY. */
    message->progress = 0;
    while (status == GFX_OK && message->command_count) {
        gfx_step_t step = {.kind = GFX_STEP_DONE};
        status = gfx_next_message_step(display, display->panel, &step);
        step.transfer.keep_selected |= keep_selected && !message->command_count;
        status = status == GFX_OK ? gfx_display_run_step(display, &step) : status;
    }
    return status;
}

static gfx_status_t check_chips(const gfx_display_t *display, uint8_t chips, const void *bytes)
{
    if (!display->panel || !bytes || !chips ||
        chips > (display->panel->cascade ? GFX_MASTER | GFX_SLAVE : GFX_MASTER)) {
        return GFX_ERROR_ARGUMENT;
    }
    return display->flush.stage == GFX_STAGE_IDLE ? GFX_OK : GFX_ERROR_IN_PROGRESS;
}

static gfx_status_t check_read(const gfx_display_t *display, uint8_t chip, const void *bytes,
                               bool ram)
{
    const gfx_status_t status =
        check_chips(display, chip == (GFX_MASTER | GFX_SLAVE) ? 0 : chip, bytes);
    if (status != GFX_OK) {
        return status;
    }
    const gfx_chip_t *const driver = display->panel->chip;
    const uint8_t buses = ram ? driver->ram_buses : driver->status_buses;
    return display->bus->read && (buses >> display->bus->framing->kind & 1) ? GFX_OK
                                                                            : GFX_ERROR_UNSUPPORTED;
}

/* Reads into the buffer: RAM from `display->run`, or else the status of that run's chip. */
static gfx_status_t read_bytes(gfx_display_t *display, bool ram, size_t count)
{
    const gfx_chip_t *const chip = display->panel->chip;
    gfx_script_t script;
    gfx_run_begin(&script, display, display->panel);
    if (ram) {
        chip->address(&script, &display->run);
    }
    const bool is_announced = chip->announce_read && display->bus->framing->kind == GFX_BUS_SPI4;
    if (is_announced) {
        chip->announce_read(&script, ram);
    }
    gfx_run_load_commands(&display->message, &script);
    const gfx_step_t step = {
        .kind = GFX_STEP_READ,
        .transfer = {.bytes = gfx_message_data(&display->message),
                     .length = (uint16_t)count,
                     .chips = script.chips,
                     .a0 = ram,
                     .word_bits = 8},
    };
    const gfx_status_t status = send_message(display, is_announced);
    return status == GFX_OK ? gfx_display_run_step(display, &step) : status;
}

gfx_status_t gfx_display_read_status(gfx_display_t *display, uint8_t chip, uint16_t *status)
{
    gfx_status_t result = check_read(display, chip, status, false);
    if (result != GFX_OK) {
        return result;
    }
    const bool is_long = display->panel->chip->features & GFX_CHIP_LONG_STATUS;
    if (is_long && gfx_bus_limit(display->bus) < 2) {
        return GFX_ERROR_TRANSFER_LIMIT;
    }
    result = gfx_display_flush(display);
    if (result == GFX_OK) {
        gfx_place_chip(display, display->panel, chip == GFX_SLAVE);
        result = read_bytes(display, false, is_long ? 2 : 1);
    }
    if (result == GFX_OK) {
        const uint8_t *const bytes = gfx_message_data(&display->message);
        *status = (uint16_t)(is_long ? bytes[0] | (uint16_t)bytes[1] << 8 : bytes[0]);
    }
    return result;
}

gfx_status_t gfx_display_read_ram(gfx_display_t *display, uint8_t chip, uint8_t page,
                                  uint16_t column, uint8_t *bytes, size_t length)
{
    gfx_status_t status = check_read(display, chip, bytes, true);
    if (status != GFX_OK) {
        return status;
    }
    const gfx_chip_t *const driver = display->panel->chip;
    const gfx_layout_t *const layout = driver->layout;
    const size_t columns = driver->columns >> layout->column_shift;
    const bool has_page =
        page <= (driver->lines - 1) >> layout->page_shift || page == driver->icon_page;
    if (!has_page || column >= columns || length > (columns - column) << layout->unit_shift) {
        return GFX_ERROR_ARGUMENT;
    }
    /* Each transfer is addressed anew and starts with its own dummy byte. */
    const size_t limit = gfx_bus_limit(display->bus);
    const size_t room = limit < display->capacity ? limit : display->capacity;
    const size_t most_columns = (room - 1) >> layout->unit_shift;
    const size_t most = most_columns << layout->unit_shift;
    status = most ? gfx_display_flush(display) : GFX_ERROR_TRANSFER_LIMIT;
    for (size_t done = 0; status == GFX_OK && done < length; done += most) {
        const size_t count = length - done < most ? length - done : most;
        display->run = (gfx_run_t){
            .column = (uint16_t)(column + (done >> layout->unit_shift)),
            .columns = (uint16_t)(((count - 1) >> layout->unit_shift) + 1),
            .page = page,
            .pages = 1,
        };
        gfx_place_chip(display, display->panel, chip == GFX_SLAVE);
        status = read_bytes(display, true, 1 + count);
        if (status == GFX_OK) {
            memcpy(bytes + done, gfx_message_data(&display->message) + 1, count);
        }
    }
    /* Addressing the icon page is what turns it on. */
    if (page == driver->icon_page && (driver->features & GFX_CHIP_HIDES_ICONS)) {
        display->flush.pending |= GFX_CHANGED_ICONS;
    }
    return status == GFX_OK ? gfx_display_flush(display) : status;
}

gfx_status_t gfx_display_send_commands(gfx_display_t *display, uint8_t chips, const uint8_t *bytes,
                                       size_t length)
{
    gfx_status_t status = check_chips(display, chips, bytes);
    if (status == GFX_OK) {
        status = gfx_display_flush(display);
    }
    for (size_t done = 0; status == GFX_OK && done < length; done += display->capacity) {
        const size_t count = length - done < display->capacity ? length - done : display->capacity;
        display->message.chips = chips;
        display->message.commands =
            memcpy(gfx_message_data(&display->message), bytes + done, count);
        display->message.command_count = (uint16_t)count;
        status = send_message(display, false);
    }
    return status;
}
