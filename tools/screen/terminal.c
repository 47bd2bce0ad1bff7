#include "terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum {
    ESCAPE = 0x1B,
    CONTROL_D = 0x04,
    DELETE = 0x7F,
    SEQUENCE_MS = 50, /* An escape with nothing behind it for this long is the key itself. */
    FOR_EVER = -1,
    NOTHING = -1,
    CLOSED = -2,
};

static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static volatile sig_atomic_t fatal_signal, wants_stop, wants_redraw;
static struct termios original;
static bool is_live;

static void note_signal(int number)
{
    if (number == SIGTSTP) {
        wants_stop = 1;
    } else if (number == SIGWINCH) {
        wants_redraw = 1;
    } else {
        fatal_signal = number;
    }
}

static void catch_signal(int number, int flags)
{
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
        action = (struct sigaction){.sa_handler = note_signal, .sa_flags = flags};
        sigaction(number, &action, NULL);
    }
}

void terminal_catch_signals(void)
{
    /* Without SA_RESTART, so that a blocked read gives up. */
    for (size_t i = 0; i < sizeof fatal_signals / sizeof fatal_signals[0]; i++) {
        catch_signal(fatal_signals[i], 0);
    }
}

bool terminal_was_interrupted(void)
{
    return fatal_signal != 0;
}

void terminal_leave(void)
{
    if (is_live) {
        is_live = false;
        fputs("\033[?7h\033[?25h\033[?1049l", stdout);
        fflush(stdout);
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &original);
    }
}

void terminal_go_live(void)
{
    static bool is_registered;
    if (is_live || tcgetattr(STDIN_FILENO, &original) != 0) {
        return;
    }
    if (!is_registered) {
        is_registered = atexit(terminal_leave) == 0;
    }
    struct termios raw = original;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    is_live = true;
    catch_signal(SIGWINCH, SA_RESTART);
    catch_signal(SIGTSTP, SA_RESTART);
    fputs("\033[?1049h\033[?25l\033[?7l", stdout);
}

void terminal_pass_on_signal(void)
{
    if (fatal_signal) {
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
}

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Signals are held back until the wait begins, so that none slips in between the test and it. */
static int read_byte(int64_t timeout_ms)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    const struct timespec timeout = {(time_t)(timeout_ms / 1000),
                                     (long)(timeout_ms % 1000) * 1000000};
    const bool is_ready =
        !fatal_signal && !wants_stop && !wants_redraw &&
        pselect(STDIN_FILENO + 1, &input, NULL, NULL, timeout_ms < 0 ? NULL : &timeout, &usual) > 0;
    sigprocmask(SIG_SETMASK, &usual, NULL);
    uint8_t byte = 0;
    if (!is_ready) {
        return NOTHING;
    }
    return read(STDIN_FILENO, &byte, 1) == 1 ? byte : CLOSED;
}

/* Turns what follows an escape into the plain key that means the same. */
static int read_sequence(void)
{
    int byte = read_byte(SEQUENCE_MS);
    if (byte != '[' && byte != 'O') {
        return '\b';
    }
    do {
        byte = read_byte(SEQUENCE_MS);
    } while (byte >= ' ' && byte < '@');
    return byte >= 'A' && byte <= 'D' ? "kj\n\b"[byte - 'A'] : NOTHING;
}

static bool key_of(int byte, gfx_key_t *key)
{
    if (byte == 'k' || byte == 'j') {
        *key = byte == 'k' ? GFX_KEY_UP : GFX_KEY_DOWN;
    } else if (byte == '\n' || byte == '\r' || byte == ' ') {
        *key = GFX_KEY_OK;
    } else if (byte == '\b' || byte == DELETE) {
        *key = GFX_KEY_BACK;
    } else if (byte == 'h' || byte == 'l') {
        *key = byte == 'h' ? GFX_KEY_LEFT : GFX_KEY_RIGHT;
    } else if (byte == 'x') {
        *key = GFX_KEY_ERASE;
    } else if (byte > ' ' && byte <= '~') {
        *key = GFX_KEY_CHAR(byte);
    } else {
        return false;
    }
    return true;
}

static void suspend(void)
{
    wants_stop = 0;
    terminal_leave();
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    terminal_go_live();
    wants_redraw = 1;
}

terminal_event_t terminal_wait(uint32_t tick_ms, gfx_key_t *key)
{
    static int64_t last_tick;
    last_tick = last_tick ? last_tick : now_ms();
    while (!fatal_signal) {
        if (wants_stop) {
            suspend();
        }
        if (wants_redraw) {
            wants_redraw = 0;
            return TERMINAL_REDRAW;
        }
        const int64_t left = last_tick + tick_ms - now_ms();
        int byte = read_byte(!tick_ms ? FOR_EVER : left > 0 ? left : 0);
        byte = byte == ESCAPE ? read_sequence() : byte;
        if (byte == CLOSED || byte == 'q' || byte == CONTROL_D) {
            break;
        }
        if (key_of(byte, key)) {
            return TERMINAL_KEY;
        }
        if (tick_ms && now_ms() >= last_tick + tick_ms) {
            /* Keeps the pace, but does not rush to make up for a long stall. */
            last_tick = left < -1000 ? now_ms() : last_tick + tick_ms;
            *key = GFX_KEY_TICK;
            return TERMINAL_KEY;
        }
    }
    return TERMINAL_QUIT;
}

void terminal_size(int *columns, int *rows)
{
    struct winsize size = {0};
    const bool is_known =
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col && size.ws_row;
    *columns = is_known ? size.ws_col : 80;
    *rows = is_known ? size.ws_row : 24;
}
