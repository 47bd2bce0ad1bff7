#include "wiring.h"

#include "check.h"

static const gfx_framing_t *chosen_framing(const screen_t *screen)
{
    char buses[CLI_BUS_LIST_BYTES];
    cli_list_buses(screen->panel, buses);
    if (!screen->given.bus) {
        return panel_framing(panel_first_bus(screen->panel));
    }
    const size_t kind = cli_choice("bus", screen->given.bus, CLI_BUSES);
    if (!gfx_panel_timing(screen->panel, (gfx_bus_kind_t)kind)) {
        cli_usage_error("%s has no %s bus, only %s", screen->panel->name, screen->given.bus, buses);
    }
    return panel_framing((gfx_bus_kind_t)kind);
}

/* A device's traffic also goes to the model, which counts it and keeps the picture. */
static gfx_status_t write_both(void *context, const gfx_transfer_t *transfer)
{
    const screen_t *const screen = context;
    const gfx_bus_t *const device = gfx_linux_bus(screen->device);
    const gfx_status_t status = device->write(device->context, transfer);
    return status == GFX_OK ? screen->model.write(screen->model.context, transfer) : status;
}

static gfx_status_t reset_both(void *context, bool high)
{
    const screen_t *const screen = context;
    const gfx_bus_t *const device = gfx_linux_bus(screen->device);
    const gfx_status_t status = device->reset(device->context, high);
    return status == GFX_OK ? screen->model.reset(screen->model.context, high) : status;
}

static void wait_both(void *context, uint32_t microseconds)
{
    const screen_t *const screen = context;
    const gfx_bus_t *const device = gfx_linux_bus(screen->device);
    device->wait(device->context, microseconds);
    screen->model.wait(screen->model.context, microseconds);
}

static gfx_status_t connect_device(screen_t *screen, const gfx_framing_t *framing,
                                   uint16_t max_transfer, gfx_error_t *error)
{
    const gfx_linux_config_t config = {
        .device = screen->given.device,
        .framing = screen->given.bus ? framing : NULL,
        .dc = screen->given.dc,
        .reset = screen->given.reset,
        .select = screen->given.select,
        .slave_select = screen->given.slave,
        .speed_hz = screen->clock_hz,
        .max_transfer = max_transfer,
    };
    const gfx_status_t status = gfx_linux_open(&screen->device, screen->panel, &config, error);
    if (status == GFX_OK) {
        const gfx_bus_t *const device = gfx_linux_bus(screen->device);
        screen->model = gfx_sim_bus(screen->sim, device->framing);
        screen->bus = (gfx_bus_t){
            .framing = device->framing,
            .write = write_both,
            .wait = wait_both,
            .reset = device->reset ? reset_both : NULL,
            .context = screen,
            .max_transfer = device->max_transfer,
        };
    }
    return status;
}

gfx_status_t wiring_renew_model(screen_t *screen)
{
    gfx_sim_t *const sim = panel_rehearse(&screen->draft, screen->bus.framing);
    if (!sim) {
        return GFX_ERROR_MEMORY;
    }
    gfx_sim_close(screen->sim);
    screen->sim = sim;
    gfx_sim_set_external_supply(sim, panel_has_outside_supply(&screen->draft));
    gfx_sim_clear_misuse(sim);
    screen->model = gfx_sim_bus(sim, screen->bus.framing);
    screen->before = *gfx_sim_stats(sim);
    return GFX_OK;
}

static gfx_status_t open_model(screen_t *screen, gfx_error_t *error)
{
    if (screen->given.takes_over) {
        return wiring_renew_model(screen) == GFX_OK
                   ? GFX_OK
                   : GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", screen->panel->name);
    }
    const gfx_status_t status = gfx_sim_open(&screen->sim, screen->panel, error);
    if (status == GFX_OK) {
        gfx_sim_set_external_supply(screen->sim, panel_has_outside_supply(&screen->draft));
    }
    return status;
}

gfx_status_t wiring_connect(screen_t *screen, gfx_error_t *error)
{
    const char *const limit = screen->given.max_transfer;
    const uint16_t max_transfer =
        (uint16_t)(limit ? cli_integer("max-transfer", limit, 1, UINT16_MAX) : 0);
    const gfx_framing_t *const framing = chosen_framing(screen);
    if (screen->given.address) {
        screen->draft.panel.i2c_address =
            (uint8_t)cli_integer("address", screen->given.address, 0x08, 0x77);
    }
    if (screen->given.speed) {
        screen->clock_hz = (uint32_t)cli_integer("speed", screen->given.speed, 1, INT32_MAX);
    }
    if (!screen->given.device &&
        (screen->given.dc || screen->given.reset || screen->given.select || screen->given.slave)) {
        cli_usage_error("--dc, --reset, --select and --slave-select go with --device");
    }

    /* Standard error is kept for the one line that names a failure. */
    if (screen->given.device && !screen->given.supply) {
        printf("%s assumes a supply of %g V (%u mV). If the chip has another, give --supply-mv.\n",
               screen->panel->name, screen->panel->supply_mv / 1e3, screen->panel->supply_mv);
        fflush(stdout);
    }

    screen->bus.framing = framing;
    gfx_status_t status = open_model(screen, error);
    if (status == GFX_OK && screen->given.device) {
        status = connect_device(screen, framing, max_transfer, error);
    } else if (status == GFX_OK) {
        screen->bus = gfx_sim_bus(screen->sim, framing);
        screen->bus.max_transfer = max_transfer;
    }
    if (status == GFX_OK && !screen->clock_hz) {
        const gfx_bus_kind_t kind = gfx_framing_kind(screen->bus.framing);
        screen->clock_hz = 1000000000U / gfx_panel_timing(screen->panel, kind)->cycle_ns;
    }
    if (status == GFX_OK && screen->given.trace) {
        status =
            gfx_trace_open(&screen->trace, screen->given.trace, screen->panel, &screen->bus, error);
    }
    return status;
}

double wiring_seconds(const screen_t *screen, uint64_t bytes, uint64_t transfers)
{
    const bool is_counted = screen->panel->chip->features & GFX_CHIP_SPI3_COUNTED;
    uint64_t clocks = bytes;
    switch (gfx_framing_kind(screen->bus.framing)) {
    case GFX_BUS_SPI4:
        clocks = 8 * bytes;
        break;
    case GFX_BUS_SPI3:
        clocks = (is_counted ? 8 : 9) * bytes;
        break;
    case GFX_BUS_I2C:
        /* An acknowledge for each byte, and START and STOP. */
        clocks = 9 * bytes + 2 * transfers;
        break;
    case GFX_BUS_8080:
    case GFX_BUS_6800:
        break;
    }
    return (double)clocks / screen->clock_hz;
}
