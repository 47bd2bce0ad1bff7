/* SPI through spidev. */
#include "port.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    DEFAULT_BUFSIZ = 4096,
    DMA_ALIGNMENT = 128, /* spidev rounds a length up, by as much as this, before checking it. */
    BOARD_MODE_BITS = SPI_CS_HIGH | SPI_3WIRE, /* The device tree knows these best. */
};

bool gfx_linux_is_spi(const gfx_linux_file_t *device)
{
    uint8_t mode = 0;
    return ioctl(device->fd, SPI_IOC_RD_MODE, &mode) == 0;
}

/* ---- Transfers ---- */

static bool change_mode(gfx_linux_t *port, uint8_t mode)
{
    if (mode != port->spi_mode && ioctl(port->device.fd, SPI_IOC_WR_MODE, &mode) < 0) {
        return false;
    }
    port->spi_mode = mode;
    return true;
}

/* Says whether the device's own chip select follows its transfers. */
static bool use_own_select(gfx_linux_t *port, bool use)
{
    return change_mode(port,
                       (uint8_t)(use ? port->spi_mode & ~SPI_NO_CS : port->spi_mode | SPI_NO_CS));
}

static gfx_status_t explain_failure(gfx_linux_t *port, const gfx_linux_file_t *device)
{
    const char *const advice =
        errno == EMSGSIZE ? "check spidev's bufsiz, and set the largest transfer below it"
                          : "check the clock speed, and the kernel's log for the SPI controller";
    return GFX_FAIL(&port->failure, GFX_ERROR_BUS, "%s: %s; %s", device->name, strerror(errno),
                    advice);
}

static gfx_status_t submit(gfx_linux_t *port, const gfx_linux_file_t *device,
                           const struct spi_ioc_transfer *message)
{
    return ioctl(device->fd, SPI_IOC_MESSAGE(1), message) < 0 ? explain_failure(port, device)
                                                              : GFX_OK;
}

static gfx_status_t set_select_lines(gfx_linux_t *port, uint8_t chips)
{
    const gfx_status_t master = gfx_linux_line_set(
        &port->select, !(chips & GFX_MASTER) != port->select_is_high, &port->failure);
    const gfx_status_t slave =
        gfx_linux_line_set(&port->slave_select, !(chips & GFX_SLAVE), &port->failure);
    return master != GFX_OK ? master : slave;
}

/* One chip-select period on the first device. */
static gfx_status_t submit_selected(gfx_linux_t *port, uint8_t chips, bool keep_selected,
                                    const struct spi_ioc_transfer *message)
{
    if (!port->select.name && !use_own_select(port, chips & GFX_MASTER)) {
        return explain_failure(port, &port->device);
    }
    gfx_status_t status = set_select_lines(port, chips);
    if (status == GFX_OK) {
        status = submit(port, &port->device, message);
    }
    if (status == GFX_OK && keep_selected) {
        return GFX_OK;
    }
    const gfx_status_t released = set_select_lines(port, 0);
    return status != GFX_OK ? status : released;
}

static gfx_status_t exchange(gfx_linux_t *port, const gfx_transfer_t *transfer, bool reading)
{
    const struct spi_ioc_transfer message = {
        .tx_buf = reading ? 0 : (uintptr_t)transfer->bytes,
        .rx_buf = reading ? (uintptr_t)transfer->bytes : 0,
        .len = transfer->length,
        .speed_hz = port->speed_hz,
        .delay_usecs = port->hold_us,
        .bits_per_word = transfer->word_bits,
        .cs_change = transfer->keep_selected, /* On a message's last transfer it means this. */
    };
    gfx_status_t status = GFX_OK;
    if (port->dc_level != transfer->a0) {
        status = gfx_linux_line_set(&port->dc, transfer->a0, &port->failure);
        port->dc_level = status == GFX_OK ? transfer->a0 : -1;
    }
    const uint8_t on_second = port->slave_device.name ? transfer->chips & GFX_SLAVE : 0;
    const uint8_t on_first = transfer->chips ^ on_second;
    if (status == GFX_OK && on_first) {
        status = submit_selected(port, on_first, transfer->keep_selected, &message);
    }
    if (status == GFX_OK && on_second) {
        status = submit(port, &port->slave_device, &message);
    }
    return status;
}

static gfx_status_t write_spi(void *context, const gfx_transfer_t *transfer)
{
    return exchange(context, transfer, false);
}

static gfx_status_t read_spi(void *context, const gfx_transfer_t *transfer)
{
    return exchange(context, transfer, true);
}

/* ---- Setting up ---- */

static uint16_t longest_transfer(void)
{
    char text[24] = "";
    const int fd = open("/sys/module/spidev/parameters/bufsiz", O_RDONLY | O_CLOEXEC);
    const bool found = fd >= 0 && read(fd, text, sizeof text - 1) > 0;
    if (fd >= 0) {
        close(fd);
    }
    unsigned long size = found ? strtoul(text, NULL, 10) : 0;
    size = size == 0 ? DEFAULT_BUFSIZ : size > UINT16_MAX ? UINT16_MAX : size;
    return (uint16_t)(size < DMA_ALIGNMENT ? size : size - size % DMA_ALIGNMENT);
}

/* Every chip latches on the rising edge, most significant bit first. */
static gfx_status_t set_mode_0(const gfx_linux_file_t *device, uint8_t *mode, gfx_error_t *error)
{
    if (ioctl(device->fd, SPI_IOC_RD_MODE, mode) < 0) {
        return GFX_FAIL(error, GFX_ERROR_FILE, "%s: not an SPI device; check ls /dev/spidev*",
                        device->name);
    }
    *mode &= BOARD_MODE_BITS;
    if (ioctl(device->fd, SPI_IOC_WR_MODE, mode) < 0) {
        return GFX_FAIL(error, GFX_ERROR_FILE, "%s: %s; check that the controller has SPI mode 0",
                        device->name, strerror(errno));
    }
    return GFX_OK;
}

static bool set_word_bits(const gfx_linux_file_t *device, uint8_t bits)
{
    return ioctl(device->fd, SPI_IOC_WR_BITS_PER_WORD, &bits) == 0;
}

static gfx_status_t open_slave_select(gfx_linux_t *port, const char *name, gfx_error_t *error)
{
    if (name[0] == '/' && !strchr(name, ':')) {
        if (strcmp(name, port->device.name) == 0) {
            return GFX_FAIL(error, GFX_ERROR_ARGUMENT,
                            "%s: named for both chips; give the slave its own chip select", name);
        }
        uint8_t mode = 0;
        const gfx_status_t status = gfx_linux_file_open(
            &port->slave_device, name, "check that the bus has a second chip select", error);
        return status != GFX_OK ? status : set_mode_0(&port->slave_device, &mode, error);
    }
    if (!port->select.name && !use_own_select(port, false)) {
        return GFX_FAIL(error, GFX_ERROR_UNSUPPORTED,
                        "%s: the controller cannot hold back its chip select; wire the master's "
                        "to a GPIO line too, or use a second SPI device for the slave",
                        port->device.name);
    }
    return gfx_linux_line_open(&port->slave_select, name, error);
}

static gfx_status_t rest_select_low(gfx_linux_t *port, gfx_error_t *error)
{
    if (port->select.name || change_mode(port, port->spi_mode | SPI_CS_HIGH)) {
        return gfx_linux_line_set(&port->select, false, error);
    }
    return GFX_FAIL(
        error, GFX_ERROR_UNSUPPORTED,
        "%s: its chip select cannot be active high; use a GPIO line, as in --select gpiochip0:22",
        port->device.name);
}

/* What is wrong with the lines named, or null. */
static const char *wiring_fault(const gfx_panel_t *panel, const gfx_linux_config_t *config,
                                gfx_bus_kind_t kind)
{
    if (kind == GFX_BUS_SPI4 && !config->dc) {
        return "4-line SPI needs a GPIO line for A0 (D/C); name it, as in --dc gpiochip0:24";
    }
    if (kind == GFX_BUS_SPI3 && config->dc) {
        return "3-line SPI has no D/C line; leave it out, or check the bus";
    }
    if (panel->cascade && !config->slave_select) {
        return "the panel has two chips; name the slave's chip select, as in gpiochip0:23 or "
               "/dev/spidev0.1";
    }
    if (!panel->cascade && config->slave_select) {
        return "the panel has one chip; leave the slave's chip select out, or check the panel";
    }
    return config->address ? "SPI has no address; leave it out, or check the device" : NULL;
}

gfx_status_t gfx_linux_spi_start(gfx_linux_t *port, const gfx_panel_t *panel,
                                 const gfx_linux_config_t *config, gfx_error_t *error)
{
    const gfx_bus_kind_t kind = gfx_framing_kind(port->bus.framing);
    const char *const fault = wiring_fault(panel, config, kind);
    if (fault) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: %s", config->device, fault);
    }
    const gfx_timing_t *const timing = gfx_panel_timing(panel, kind);
    const uint32_t limit_hz = gfx_panel_clock_hz(panel, kind);
    if (config->speed_hz > limit_hz) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: %u Hz is above the %s's limit of %u Hz",
                        config->device, config->speed_hz, gfx_panel_chip_name(panel), limit_hz);
    }
    port->speed_hz = config->speed_hz ? config->speed_hz : limit_hz;
    port->hold_us = (uint16_t)((timing->hold_ns + 999) / 1000);
    port->dc_level = -1;
    port->bus.write = write_spi;
    port->bus.read = config->readable ? read_spi : NULL;
    port->bus.max_transfer = longest_transfer();

    port->select_is_high = gfx_panel_select_is_high(panel);
    gfx_status_t status = set_mode_0(&port->device, &port->spi_mode, error);
    port->board_mode = port->spi_mode;
    if (status == GFX_OK && port->bus.framing == &gfx_framing_spi3) {
        if (!set_word_bits(&port->device, 9)) {
            port->bus.framing = &gfx_framing_spi3_packed;
        }
        set_word_bits(&port->device, 8);
    }
    if (status == GFX_OK) {
        status = gfx_linux_line_open(&port->dc, config->dc, error);
    }
    if (status == GFX_OK) {
        status = gfx_linux_line_open(&port->select, config->select, error);
    }
    if (status == GFX_OK && port->select_is_high) {
        status = rest_select_low(port, error);
    }
    if (status == GFX_OK && config->slave_select) {
        status = open_slave_select(port, config->slave_select, error);
    }
    return status;
}

void gfx_linux_spi_stop(gfx_linux_t *port)
{
    change_mode(port, port->board_mode);
}
