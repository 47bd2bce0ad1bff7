#undef _FORTIFY_SOURCE
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

kernel_t kernel;

typedef enum {
    REAL_FILE,
    SPIDEV,
    I2C_DEV,
    GPIO_CHIP,
    GPIO_LINE,
} file_kind_t;

enum {
    MOST_FILES = 1024
};

typedef struct {
    file_kind_t kind;
    unsigned index;
} file_t;

static file_t files[MOST_FILES];

static int refuse(int cause)
{
    errno = cause;
    return -1;
}

static int new_file(file_kind_t kind, unsigned index)
{
    const int fd = memfd_create("fake", MFD_CLOEXEC);
    if (fd < 0 || fd >= MOST_FILES) {
        return refuse(EMFILE);
    }
    files[fd] = (file_t){kind, index};
    kernel.open_files++;
    return fd;
}

static bool is_low(unsigned line)
{
    return kernel.lines[line].claimed && !kernel.lines[line].high;
}

/* ---- The wires ---- */

static void trace_transfer(const gfx_transfer_t *transfer)
{
    static const char *const chips[] = {"none", "0", "1", "0+1"};
    const bool wide = transfer->word_bits == 9;
    if (transfer->address) {
        fprintf(kernel.trace, "i2c %02x", transfer->address);
    } else if (kernel.lines[LINE_A0].claimed) {
        fprintf(kernel.trace, "%s %s", transfer->a0 ? "data" : "cmd", chips[transfer->chips]);
    } else {
        fprintf(kernel.trace, "%s %s", wide ? "spi9" : "spi3", chips[transfer->chips]);
    }
    for (unsigned i = 0; i < transfer->length; i += wide ? 2 : 1) {
        uint16_t word = transfer->bytes[i];
        if (wide) {
            memcpy(&word, transfer->bytes + i, sizeof word);
        }
        fprintf(kernel.trace, wide ? " %03x" : " %02x", word);
    }
    fputc('\n', kernel.trace);
}

static int carry(const gfx_transfer_t *transfer, bool reading)
{
    if (++kernel.transfers == kernel.failing_transfer) {
        return refuse(kernel.failure);
    }
    if (transfer->length > kernel.longest_transfer) {
        kernel.longest_transfer = transfer->length;
    }
    if (kernel.trace && !reading) {
        trace_transfer(transfer);
    }
    const gfx_bus_t *const chip = kernel.chip;
    if (chip && (reading ? chip->read : chip->write)(chip->context, transfer) != GFX_OK) {
        return refuse(EIO);
    }
    return 0;
}

static void drive_line(unsigned line, bool high)
{
    if (line == LINE_RESET && high == is_low(line)) {
        if (kernel.trace && high) {
            fputs("reset\n", kernel.trace);
        }
        if (kernel.chip) {
            kernel.chip->reset(kernel.chip->context, high);
        }
    }
    kernel.lines[line].claimed = true;
    kernel.lines[line].high = high;
}

/* ---- The drivers ---- */

static bool has_word_size(uint8_t bits)
{
    return bits == 8 || (bits == 9 && !kernel.lacks_9_bits);
}

static int spi_message(unsigned device, const struct spi_ioc_transfer *message)
{
    const uint8_t mode = kernel.spi_mode[device];
    if ((message->len + 127) / 128 * 128 > (kernel.bufsiz ? kernel.bufsiz : 4096)) {
        return refuse(EMSGSIZE);
    }
    const bool chip_understands =
        !(mode & SPI_LSB_FIRST) && !(mode & SPI_CPHA) == !(mode & SPI_CPOL);
    if (!has_word_size(message->bits_per_word) || !chip_understands ||
        (message->bits_per_word == 9 && message->len % 2) || !message->tx_buf == !message->rx_buf) {
        return refuse(EINVAL);
    }
    kernel.left_selected = message->cs_change;
    kernel.held_messages += message->cs_change;
    const bool own_select = !(mode & SPI_NO_CS) && !(mode & SPI_CS_HIGH) == !kernel.select_is_high;
    const bool master = kernel.lines[LINE_MASTER].claimed
                            ? is_low(LINE_MASTER) != kernel.select_is_high
                            : own_select && device == 0;
    const bool slave = is_low(LINE_SLAVE) || (own_select && device == 1);
    const gfx_transfer_t transfer = {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel's interface has it so.
        .bytes = (uint8_t *)(uintptr_t)(message->tx_buf | message->rx_buf),
        .length = (uint16_t)message->len,
        .chips = (uint8_t)((master ? GFX_MASTER : 0) | (slave ? GFX_SLAVE : 0)),
        .a0 = kernel.lines[LINE_A0].high,
        .word_bits = message->bits_per_word,
    };
    kernel.speed_hz = message->speed_hz;
    kernel.delay_us = message->delay_usecs;
    return carry(&transfer, message->rx_buf) < 0 ? -1 : (int)message->len;
}

static int spidev_ioctl(unsigned device, unsigned long request, void *argument)
{
    uint8_t *const byte = argument;
    switch (request) {
    case SPI_IOC_RD_MODE:
        *byte = kernel.spi_mode[device];
        return 0;
    case SPI_IOC_WR_MODE:
        if (kernel.lacks_no_cs && (*byte & SPI_NO_CS)) {
            return refuse(EINVAL);
        }
        kernel.spi_mode[device] = *byte;
        return 0;
    case SPI_IOC_WR_BITS_PER_WORD:
        return has_word_size(*byte) ? 0 : refuse(EINVAL);
    case SPI_IOC_MESSAGE(1):
        return spi_message(device, argument);
    default:
        return refuse(ENOTTY);
    }
}

static int i2c_messages(const struct i2c_rdwr_ioctl_data *data)
{
    const struct i2c_msg *const message = data->msgs;
    if (data->nmsgs != 1 || message->flags || message->len > 8192) {
        return refuse(EINVAL);
    }
    if (message->addr == kernel.absent_address) {
        return refuse(EREMOTEIO);
    }
    const gfx_transfer_t transfer = {
        .bytes = message->buf,
        .length = message->len,
        .chips = GFX_MASTER,
        .address = (uint8_t)message->addr,
        .word_bits = 8,
    };
    return carry(&transfer, false) < 0 ? -1 : 1;
}

static int i2c_ioctl(unsigned long request, void *argument)
{
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = I2C_FUNC_SMBUS_EMUL | (kernel.smbus_only ? 0 : I2C_FUNC_I2C);
        return 0;
    case I2C_SLAVE:
        return (uintptr_t)argument == kernel.owned_address ? refuse(EBUSY) : 0;
    case I2C_RDWR:
        return i2c_messages(argument);
    default:
        return refuse(ENOTTY);
    }
}

static int claim_line(struct gpio_v2_line_request *request)
{
    const unsigned line = request->offsets[0];
    const struct gpio_v2_line_config_attribute *const first = request->config.attrs;
    if (request->num_lines != 1 || line >= LINE_COUNT ||
        request->config.flags != GPIO_V2_LINE_FLAG_OUTPUT) {
        return refuse(EINVAL);
    }
    if (line == LINE_TAKEN || kernel.lines[line].claimed) {
        return refuse(EBUSY);
    }
    drive_line(line, request->config.num_attrs &&
                         first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES &&
                         (first->mask & first->attr.values & 1));
    request->fd = new_file(GPIO_LINE, line);
    return 0;
}

static int gpio_chip_ioctl(unsigned long request, void *argument)
{
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        *(struct gpiochip_info *)argument = (struct gpiochip_info){.lines = LINE_COUNT};
        return 0;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL && !kernel.gpio_v1_only) {
        struct gpio_v2_line_info *const info = argument;
        snprintf(info->consumer, sizeof info->consumer, "%s",
                 info->offset == LINE_TAKEN ? "spi0 CS1" : "libgfx");
        return 0;
    }
    return request == GPIO_V2_GET_LINE_IOCTL && !kernel.gpio_v1_only ? claim_line(argument)
                                                                     : refuse(EINVAL);
}

static int gpio_line_ioctl(unsigned line, unsigned long request,
                           const struct gpio_v2_line_values *values)
{
    if (request != GPIO_V2_LINE_SET_VALUES_IOCTL || values->mask != 1) {
        return refuse(EINVAL);
    }
    drive_line(line, values->bits & 1);
    return 0;
}

static int open_bufsiz(void)
{
    if (!kernel.bufsiz) {
        return refuse(ENOENT);
    }
    const int fd = memfd_create("bufsiz", MFD_CLOEXEC);
    dprintf(fd, "%u\n", kernel.bufsiz);
    lseek(fd, 0, SEEK_SET);
    return fd;
}

/* ---- The system calls ---- */

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved.

int open(const char *path, int flags, ...)
{
    static const struct {
        const char *path;
        size_t family_length;
        file_t file;
    } devices[] = {
        {"/dev/spidev0.0", sizeof "/dev/spidev" - 1, {SPIDEV, 0}},
        {"/dev/spidev0.1", sizeof "/dev/spidev" - 1, {SPIDEV, 1}},
        {"/dev/i2c-1", sizeof "/dev/i2c" - 1, {I2C_DEV, 0}},
        {"/dev/gpiochip0", sizeof "/dev/gpio" - 1, {GPIO_CHIP, 0}},
    };
    if (kernel.forbidden && strcmp(path, kernel.forbidden) == 0) {
        return refuse(EACCES);
    }
    if (strcmp(path, "/sys/module/spidev/parameters/bufsiz") == 0) {
        return open_bufsiz();
    }
    bool of_a_family = false;
    for (size_t i = 0; i < sizeof devices / sizeof devices[0]; i++) {
        if (strcmp(path, devices[i].path) == 0) {
            return new_file(devices[i].file.kind, devices[i].file.index);
        }
        of_a_family |= strncmp(path, devices[i].path, devices[i].family_length) == 0;
    }
    va_list rest;
    va_start(rest, flags);
    const mode_t mode = flags & O_CREAT ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    return of_a_family ? refuse(ENOENT) : openat(AT_FDCWD, path, flags, mode);
}

static file_t file_at(int fd)
{
    return fd >= 0 && fd < MOST_FILES ? files[fd] : (file_t){REAL_FILE, 0};
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list rest;
    va_start(rest, request);
    void *const argument = va_arg(rest, void *);
    va_end(rest);
    const file_t file = file_at(fd);
    switch (file.kind) {
    case SPIDEV:
        return spidev_ioctl(file.index, request, argument);
    case I2C_DEV:
        return i2c_ioctl(request, argument);
    case GPIO_CHIP:
        return gpio_chip_ioctl(request, argument);
    case GPIO_LINE:
        return gpio_line_ioctl(file.index, request, argument);
    default:
        return (int)syscall(SYS_ioctl, fd, request, argument);
    }
}

int close(int fd)
{
    const file_t file = file_at(fd);
    if (file.kind == GPIO_LINE) {
        kernel.lines[file.index].claimed = false;
    }
    if (file.kind != REAL_FILE) {
        files[fd].kind = REAL_FILE;
        kernel.open_files--;
    }
    return (int)syscall(SYS_close, fd);
}

/* While a device is open, time passes for the chip alone. */
int nanosleep(const struct timespec *duration, struct timespec *left)
{
    if (!kernel.open_files) {
        return (int)syscall(SYS_nanosleep, duration, left);
    }
    const long asked_us = duration->tv_sec * 1000000 + duration->tv_nsec / 1000;
    const long left_us = kernel.interrupts_sleep && asked_us > 1000 ? 1000 : 0;
    if (kernel.trace) {
        fprintf(kernel.trace, "wait %ld\n", asked_us - left_us);
    }
    if (kernel.chip) {
        kernel.chip->wait(kernel.chip->context, (uint32_t)(asked_us - left_us));
    }
    if (left_us && left) {
        *left = (struct timespec){0, left_us * 1000};
    }
    return left_us ? refuse(EINTR) : 0;
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
