/* What might be a setting and cannot be worked out is an error, and is never guessed. */
#include "senders.h"

enum {
    CONTROL_CO = 0x80,
    CONTROL_A0 = 0x40,
};

#define FAIL_AT(sender, token, format)                                                             \
    BYTE_LIST_FAIL((sender)->list, (sender)->error, token, format)

role_t role_of(const token_t *name)
{
    static const char *const parts[ROLES] = {
        [ROLE_DELAY] = "delay dly wait sleep ",
        [ROLE_PIN] = "gpio pin$ digital rcc_ uart usart serial_ ",
        [ROLE_I2C_START] = "i2c_start iic_start i2cstart iicstart ",
        [ROLE_I2C_BEGIN] = "begintransmission ",
        [ROLE_COMMAND] = "cmd comm com$ comsend instr inst$ ins$ index reg$ writec$ _c$ _i$ ",
        [ROLE_DATA] = "data dat$ param para$ writed$ _d$ _a$ ",
        [ROLE_WRITE] = "write wr$ send out$ transfer transmit tx$ ",
    };
    /* These name one setting, as Set_Command_Lock(0x12) does, and do not send their argument. */
    if (token_has_part(name, "_lock common vcom pins$ ")) {
        return ROLE_NONE;
    }
    if (token_has_part(name, "u8x8_ca ")) {
        return ROLE_COMMAND;
    }
    role_t role = ROLE_DELAY;
    while (role < ROLES && !token_has_part(name, parts[role])) {
        role++;
    }
    return role == ROLES ? ROLE_NONE : role;
}

gfx_status_t sender_add(sender_t *sender, const token_t *source, value_t value, bool is_data)
{
    if (value.obstacle) {
        return FAIL_AT(sender, value.obstacle,
                       "cannot work out the byte at '%.*s'; write the number there, or paste its "
                       "definition too");
    }
    return byte_list_add(sender->list, source, value.number, is_data, sender->error);
}

static gfx_status_t add_argument(sender_t *sender, const call_t *call, const argument_t *argument,
                                 bool is_data)
{
    value_t value = argument->value;
    /* Data in a loop is pixels, of which only the place matters. */
    if (is_data && call->is_in_loop) {
        if (value.obstacle) {
            byte_list_note(sender->list->skipped, value.obstacle);
        }
        value = (value_t){.number = value.number & UINT8_MAX};
    }
    return sender_add(sender, argument->tokens.first, value, is_data);
}

/* For a byte whose kind the code states. */
static gfx_status_t add_stated(sender_t *sender, const call_t *call, const argument_t *argument,
                               bool is_data)
{
    const gfx_status_t status = add_argument(sender, call, argument, is_data);
    if (status == GFX_OK) {
        sender->list->bytes[sender->list->count - 1].is_command = !is_data;
    }
    return status;
}

/* ROLE_COMMAND or ROLE_DATA for an argument that gives the level of A0, as in write(0xAE, CMD). */
static role_t role_of_argument(const argument_t *argument)
{
    const token_t *const token = argument->tokens.first;
    if (argument->tokens.end != token + 1 || argument->array.opener) {
        return ROLE_NONE;
    }
    if (token_is_any(token, "0 1 ")) {
        return token_is(token, "0") ? ROLE_COMMAND : ROLE_DATA;
    }
    const role_t role = role_of(token);
    return role == ROLE_COMMAND || role == ROLE_DATA ? role : ROLE_NONE;
}

static gfx_status_t take_control_byte(sender_t *sender, const argument_t *argument)
{
    const role_t role = role_of_argument(argument);
    int32_t control = argument->value.number;
    if (argument->value.obstacle && role == ROLE_NONE) {
        return sender_add(sender, argument->tokens.first, argument->value, false);
    }
    if (argument->value.obstacle) {
        control = role == ROLE_DATA ? CONTROL_A0 : 0;
    }
    sender->writes_data = control & CONTROL_A0;
    sender->next = control & CONTROL_CO ? NEXT_ONE_BYTE : NEXT_BYTES;
    return GFX_OK;
}

/* Code gives it as 7 bits or as 8, and no display's is as high as 0x70. */
static void take_address(sender_t *sender, const argument_t *argument)
{
    const int32_t number = argument->value.number;
    if (number > 0 && number < 0x80) {
        sender->list->i2c_address = (uint8_t)(number < 0x70 ? number : number / 2);
    }
}

static gfx_status_t write_one(sender_t *sender, const call_t *call, const argument_t *argument)
{
    const next_write_t next = sender->next;
    if (next == NEXT_CONTROL) {
        return take_control_byte(sender, argument);
    }
    sender->next = next == NEXT_BYTES ? NEXT_BYTES : NEXT_CONTROL;
    if (next == NEXT_ADDRESS) {
        take_address(sender, argument);
        return GFX_OK;
    }
    return add_argument(sender, call, argument, sender->writes_data);
}

static gfx_status_t refuse_call(sender_t *sender, const call_t *call)
{
    return FAIL_AT(sender, call->name,
                   "cannot tell what %.*s() sends; call it write_cmd() or write_data(), with the "
                   "bytes alone");
}

static bool is_control_byte(const argument_t *argument)
{
    return !argument->value.obstacle && !(argument->value.number & ~(CONTROL_CO | CONTROL_A0));
}

/* How surely an argument is the level of A0: a name that says so, before a bare 0 or 1. */
static int sureness(const argument_t *argument)
{
    if (role_of_argument(argument) == ROLE_NONE) {
        return 0;
    }
    const bool could_be_level =
        argument->value.obstacle || is_control_byte(argument) || argument->value.number == 1;
    return could_be_level ? 1 + (argument->tokens.first->kind == TOKEN_NAME) : 0;
}

static gfx_status_t write_pair(sender_t *sender, const call_t *call, const argument_t pair[2])
{
    const int first = sureness(&pair[0]);
    const int second = sureness(&pair[1]);
    if (token_has_part(call->name, "i2c iic ") && is_control_byte(&pair[0]) && second < 2) {
        return add_stated(sender, call, &pair[1], pair[0].value.number & CONTROL_A0);
    }
    if (!first && !second) {
        return refuse_call(sender, call);
    }
    /* In write(dat, OLED_CMD) both have a telling name, and the one in capitals is the level. */
    size_t level = second > first;
    if (first == second) {
        const bool has_capital[] = {*pair[0].tokens.first->text < 'a',
                                    *pair[1].tokens.first->text < 'a'};
        if (has_capital[0] == has_capital[1]) {
            return refuse_call(sender, call);
        }
        level = has_capital[1];
    }
    return add_stated(sender, call, &pair[!level], role_of_argument(&pair[level]) == ROLE_DATA);
}

/* An argument such as `dev`, `&hspi1` or an I2C address says where to. */
static bool is_destination(const call_t *call, const argument_t *argument)
{
    const span_t tokens = argument->tokens;
    if (tokens.first == tokens.end || argument->array.opener) {
        return false;
    }
    if (argument->value.obstacle) {
        return role_of_argument(argument) == ROLE_NONE &&
               token_has_part(tokens.end - 1, "dev lcd oled disp spi i2c handle ctx self addr ");
    }
    const int32_t number = argument->value.number;
    return token_has_part(call->name, "i2c iic ") &&
           (number >> 2 == 0x3C >> 2 || number >> 3 == 0x78 >> 3);
}

static gfx_status_t send_array(sender_t *sender, const call_t *call, size_t first, size_t index,
                               sent_array_t *array)
{
    const role_t role = role_of(call->name);
    *array = (sent_array_t){call->arguments[index].array.opener, role == ROLE_DATA};
    for (size_t i = first; role == ROLE_WRITE && i < call->count; i++) {
        const argument_t *const other = &call->arguments[i];
        array->is_data |= (sureness(other) == 2 && role_of_argument(other) == ROLE_DATA) ||
                          (i < index && other->value.number == CONTROL_A0);
    }
    return role == ROLE_WRITE || index == first ? GFX_OK : refuse_call(sender, call);
}

gfx_status_t sender_call(sender_t *sender, const call_t *call, sent_array_t *array)
{
    const role_t role = role_of(call->name);
    *array = (sent_array_t){0};
    if (role == ROLE_I2C_START || role == ROLE_I2C_BEGIN) {
        sender->next = role == ROLE_I2C_START && !call->count ? NEXT_ADDRESS : NEXT_CONTROL;
        take_address(sender, call->arguments);
        return GFX_OK;
    }
    /* Such as command_mode(), or the SPI_Cmd(SPI1, ENABLE) of ST's library. */
    if (!call->count || token_is_any(call->arguments[call->count - 1].tokens.first, "ENABLE ")) {
        sender->writes_data =
            call->count || role == ROLE_WRITE ? sender->writes_data : role == ROLE_DATA;
        byte_list_note(sender->list->skipped, call->name);
        return GFX_OK;
    }
    size_t first = 0;
    while (first + 1 < call->count && is_destination(call, &call->arguments[first])) {
        first++;
    }
    for (size_t i = first; i < call->count; i++) {
        if (call->arguments[i].array.opener) {
            return send_array(sender, call, first, i, array);
        }
    }
    const argument_t *const arguments = call->arguments + first;
    const size_t count = call->count - first;
    if (role == ROLE_WRITE) {
        return count == 1   ? write_one(sender, call, arguments)
               : count == 2 ? write_pair(sender, call, arguments)
                            : refuse_call(sender, call);
    }
    /* A buffer of pixels and its length. */
    if (role == ROLE_DATA && count == 2 && arguments->value.obstacle) {
        byte_list_note(sender->list->skipped, call->name);
        return GFX_OK;
    }
    gfx_status_t status = add_stated(sender, call, arguments, role == ROLE_DATA);
    for (size_t i = 1; status == GFX_OK && i < count; i++) {
        status = add_argument(sender, call, &arguments[i], role == ROLE_DATA);
    }
    return status;
}
