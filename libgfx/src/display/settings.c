/* The calls that change what the next flush tells the chip. */
#include <string.h>

#include "gfx/flash.h"

#include "flush.h"
#include "layout.h"
#include "set_up.h"
#include "spare.h"

static gfx_status_t require(const gfx_display_t *display, uint_fast16_t features)
{
    if (!display->panel) {
        return GFX_ERROR_ARGUMENT;
    }
    return (display->panel->chip->features & features) == features ? GFX_OK : GFX_ERROR_UNSUPPORTED;
}

static gfx_status_t require_power(const gfx_display_t *display, gfx_power_t power)
{
    if ((uint32_t)power > GFX_POWER_OFF) {
        return GFX_ERROR_ARGUMENT;
    }
    return require(display, power == GFX_POWER_STANDBY ? GFX_CHIP_STANDBY : 0);
}

static gfx_status_t check(const gfx_display_t *display, const gfx_settings_t *settings)
{
    const gfx_chip_t *const chip = display->panel->chip;
    return chip->check ? chip->check(display->panel, settings) : GFX_OK;
}

static gfx_status_t adopt(gfx_display_t *display, const gfx_settings_t *settings, uint8_t changed)
{
    const gfx_status_t status = check(display, settings);
    if (status == GFX_OK) {
        display->settings = *settings;
        display->flush.pending |= changed;
    }
    return status;
}

/* Until this is called, the code for icons and hidden pages is not linked. */
static void use_spare_ram(gfx_display_t *display)
{
    if (!display->next_spare) {
        display->next_spare = gfx_spare_next;
        display->flush.stale |= GFX_STALE_SPARE;
        display->flush.sending =
            display->flush.stage == GFX_STAGE_SPARE ? 0 : display->flush.sending;
    }
}

void gfx_display_refresh(gfx_display_t *display)
{
    display->flush.pending |= GFX_PENDING_START;
}

void gfx_display_resend(gfx_display_t *display)
{
    /* A chip that is off may have no supply, and its next start-up sends everything. */
    if (display->settings.power != GFX_POWER_OFF) {
        display->flush.pending |= GFX_PENDING_RECOVERY;
        display->flush.stale |= GFX_STALE_EVERYTHING;
    }
}

gfx_status_t gfx_display_take_over(gfx_display_t *display, gfx_power_t power)
{
    const gfx_status_t status = require_power(display, power);
    if (status != GFX_OK) {
        return status;
    }
    if (display->flush.power != GFX_POWER_OFF || display->flush.stage != GFX_STAGE_IDLE) {
        return GFX_ERROR_IN_PROGRESS;
    }
    if (power != GFX_POWER_OFF) {
        display->flush.power = (uint8_t)power;
        display->flush.pending = GFX_PENDING_RECOVERY;
        display->flush.stale |= GFX_STALE_EVERYTHING;
    }
    return GFX_OK;
}

gfx_status_t gfx_display_close(gfx_display_t *display)
{
    const gfx_status_t status = gfx_display_set_power(display, GFX_POWER_OFF);
    return status == GFX_OK ? gfx_display_flush(display) : status;
}

/* Leaves the canvas blank, with nothing marked. */
static void turn_canvas(gfx_display_t *display)
{
    gfx_canvas_t *const canvas = &display->canvas;
    gfx_shape_canvas(canvas, (size_t)canvas->height, (size_t)canvas->width, !display->strips.rows);
    canvas->origin_x = canvas->origin_y = 0;
    canvas->clip_left = canvas->clip_top = 0;
    canvas->wipes++;
    memset(canvas->bits, 0, (size_t)(display->message.buffer - canvas->bits));
}

gfx_status_t gfx_display_set_orientation(gfx_display_t *display, gfx_rotation_t rotation,
                                         uint8_t mirror)
{
    static const uint8_t orientations[] GFX_FLASH = {
        [GFX_ROTATE_0] = 0,
        [GFX_ROTATE_90] = GFX_TURNED | GFX_MIRROR_X,
        [GFX_ROTATE_180] = GFX_MIRROR_BOTH,
        [GFX_ROTATE_270] = GFX_TURNED | GFX_MIRROR_Y,
    };
    if (!display->panel || (uint32_t)rotation > GFX_ROTATE_270 || mirror > GFX_MIRROR_BOTH) {
        return GFX_ERROR_ARGUMENT;
    }
    if (display->flush.stage != GFX_STAGE_IDLE) {
        return GFX_ERROR_IN_PROGRESS;
    }
    const uint8_t change = display->orientation ^ gfx_flash_byte(&orientations[rotation]) ^ mirror;
    if (change) {
        display->orientation ^= change;
        display->turned = display->orientation & GFX_TURNED ? &gfx_turned : NULL;
        display->flush.pending |= GFX_CHANGED_MIRROR | GFX_CHANGED_SCROLL;
        display->flush.stale |= GFX_STALE_EVERYTHING;
    }
    if (change & GFX_TURNED) {
        turn_canvas(display);
    }
    return GFX_OK;
}

static gfx_status_t require_contrast(const gfx_display_t *display)
{
    const gfx_status_t status = require(display, 0);
    return status != GFX_OK || display->panel->chip->max_contrast ? status : GFX_ERROR_UNSUPPORTED;
}

gfx_status_t gfx_display_set_contrast(gfx_display_t *display, uint8_t contrast)
{
    const gfx_status_t status = require_contrast(display);
    if (status != GFX_OK || contrast == display->settings.contrast) {
        return status;
    }
    if (contrast > display->panel->chip->max_contrast) {
        return GFX_ERROR_ARGUMENT;
    }
    gfx_settings_t settings = display->settings;
    settings.contrast = contrast;
    return adopt(display, &settings, GFX_CHANGED_CONTRAST);
}

/* The last contrast that is allowed on the way from the present one to `end`. */
static uint8_t contrast_towards(const gfx_display_t *display, uint8_t end)
{
    gfx_settings_t settings = display->settings;
    uint8_t allowed = settings.contrast;
    while (allowed != end) {
        settings.contrast = (uint8_t)(allowed < end ? allowed + 1 : allowed - 1);
        if (check(display, &settings) != GFX_OK) {
            break;
        }
        allowed = settings.contrast;
    }
    return allowed;
}

gfx_status_t gfx_display_contrast_range(const gfx_display_t *display, uint8_t *least, uint8_t *most)
{
    const gfx_status_t status = require_contrast(display);
    if (status == GFX_OK) {
        *least = contrast_towards(display, 0);
        *most = contrast_towards(display, display->panel->chip->max_contrast);
    }
    return status;
}

gfx_status_t gfx_display_set_invert(gfx_display_t *display, bool invert)
{
    const gfx_status_t status = require(display, 0);
    if (status == GFX_OK && invert != display->settings.invert) {
        display->settings.invert = invert;
        if (display->panel->chip->features & GFX_CHIP_INVERT) {
            display->flush.pending |= GFX_PENDING_SHOW;
            display->flush.stale |= GFX_STALE_ICON_ROW;
        } else {
            display->flush.stale |= GFX_STALE_EVERYTHING;
        }
    }
    return status;
}

gfx_status_t gfx_display_set_all_on(gfx_display_t *display, bool all_on)
{
    const gfx_status_t status = require(display, GFX_CHIP_ALL_ON);
    if (status == GFX_OK && all_on != display->settings.all_on) {
        display->settings.all_on = all_on;
        display->flush.pending |= GFX_PENDING_SHOW;
    }
    return status;
}

gfx_status_t gfx_display_set_scroll(gfx_display_t *display, uint8_t lines)
{
    const gfx_status_t status = require(display, GFX_CHIP_SCROLL);
    if (status != GFX_OK || lines == display->settings.scroll) {
        return status;
    }
    if (lines >= display->panel->chip->lines) {
        return GFX_ERROR_ARGUMENT;
    }
    use_spare_ram(display);
    display->settings.scroll = lines;
    display->flush.pending |= GFX_CHANGED_SCROLL;
    return GFX_OK;
}

gfx_status_t gfx_display_set_icons(gfx_display_t *display, const uint8_t *icons)
{
    gfx_status_t status = require(display, 0);
    if (status != GFX_OK) {
        return status;
    }
    if (!display->panel->chip->icon_page) {
        return GFX_ERROR_UNSUPPORTED;
    }
    gfx_settings_t settings = display->settings;
    settings.icons = icons;
    use_spare_ram(display);
    status = adopt(display, &settings, GFX_CHANGED_ICONS);
    if (status == GFX_OK) {
        display->flush.stale |= GFX_STALE_ICON_ROW;
    }
    return status;
}

gfx_status_t gfx_display_set_power(gfx_display_t *display, gfx_power_t power)
{
    const gfx_status_t status = require_power(display, power);
    if (status == GFX_OK && power != display->settings.power) {
        display->settings.power = power;
        display->flush.pending |= GFX_PENDING_SHOW;
    }
    return status;
}

static gfx_status_t require_chip(const gfx_display_t *display, const gfx_chip_t *chip,
                                 const void *setup)
{
    if (!display->panel || !setup) {
        return GFX_ERROR_ARGUMENT;
    }
    return display->panel->chip->default_setup == chip->default_setup ? GFX_OK
                                                                      : GFX_ERROR_UNSUPPORTED;
}

gfx_status_t gfx_chip_get_setup(const gfx_display_t *display, const gfx_chip_t *chip, void *setup)
{
    const gfx_status_t status = require_chip(display, chip, setup);
    if (status == GFX_OK) {
        memcpy(setup, display->settings.setup, chip->setup_bytes);
    }
    return status;
}

gfx_status_t gfx_chip_set_setup(gfx_display_t *display, const gfx_chip_t *chip, const void *setup)
{
    const gfx_status_t status = require_chip(display, chip, setup);
    if (status != GFX_OK || memcmp(display->settings.setup, setup, chip->setup_bytes) == 0) {
        return status;
    }
    /* Changing supplies one register at a time could pass through a forbidden voltage. */
    const bool restarts = memcmp(display->settings.setup, setup, chip->supply_bytes) != 0;
    gfx_settings_t settings = display->settings;
    memcpy(settings.setup, setup, chip->setup_bytes);
    return adopt(display, &settings,
                 restarts ? GFX_PENDING_START : GFX_CHANGED_SETUP | GFX_PENDING_SHOW);
}
