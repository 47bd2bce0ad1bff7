/* What the parts of the Linux port share. */
#ifndef GFX_LINUX_PORT_H
#define GFX_LINUX_PORT_H

#include "gfx/linux.h"
#include "host.h"

/* A device or a GPIO line. It is open while it has a name. */
typedef struct {
    char *name;
    int fd;
} gfx_linux_file_t;

struct gfx_linux {
    gfx_bus_t bus;
    gfx_error_t failure;
    gfx_linux_file_t device, slave_device;
    gfx_linux_file_t dc, reset, select, slave_select;
    int dc_level;        /* Negative while unknown. */
    uint32_t speed_hz;   /* Of the SPI clock. */
    uint16_t hold_us;    /* From the last clock to the end of chip select. */
    uint8_t spi_mode;    /* As last set on `device`. */
    uint8_t board_mode;  /* What to leave it at. */
    uint8_t i2c_address; /* The last one found free of kernel drivers. */
    bool select_is_high;
};

/* Opens `path`. `if_missing` says what to check when there is no such file. */
gfx_status_t gfx_linux_file_open(gfx_linux_file_t *file, const char *path, const char *if_missing,
                                 gfx_error_t *error);

/* Takes charge of `fd`, even on failure. */
gfx_status_t gfx_linux_file_adopt(gfx_linux_file_t *file, int fd, const char *name,
                                  gfx_error_t *error);
void gfx_linux_file_close(gfx_linux_file_t *file);

/* Claims the line called `name` as an output that starts high. A null name leaves it closed. */
gfx_status_t gfx_linux_line_open(gfx_linux_file_t *line, const char *name, gfx_error_t *error);

/* Does nothing on a line that is closed. */
gfx_status_t gfx_linux_line_set(const gfx_linux_file_t *line, bool high, gfx_error_t *error);

bool gfx_linux_is_spi(const gfx_linux_file_t *device);
bool gfx_linux_is_i2c(const gfx_linux_file_t *device);

/* These finish a port whose device is open and whose framing is chosen. */
gfx_status_t gfx_linux_spi_start(gfx_linux_t *port, const gfx_panel_t *panel,
                                 const gfx_linux_config_t *config, gfx_error_t *error);
gfx_status_t gfx_linux_i2c_start(gfx_linux_t *port, const gfx_linux_config_t *config,
                                 gfx_error_t *error);

/* Undoes settings that would outlive the port. */
void gfx_linux_spi_stop(gfx_linux_t *port);

#endif
