// Coordinate systems, by name or by where their axes point.
#include <string.h>

#include "settings.h"

// docs/coordinates.md gives the source of each.
static const struct {
    const char *name, *code;
} systems[] = {
    {"unity", "RUF"},  {"unreal", "FRU"}, {"godot", "RUB"}, {"blender", "RFU"}, {"gltf", "LUF"},
    {"opengl", "RUB"}, {"opencv", "RDF"}, {"ros", "FLU"},   {"enu", "RFU"},     {"ned", "FRD"},
};

// Each of +x, +y and +z lies on one of three lines, and points along it or against it.
typedef struct {
    int line[3], sign[3];
} axes;

static bool parse(const char *name, axes *a) {
    static const char letters[] = "RLUDFB";
    if (!name) return false;
    for (size_t i = 0; i < sizeof systems / sizeof *systems; i++) {
        if (strcmp(name, systems[i].name) == 0) name = systems[i].code;
    }
    if (strlen(name) != 3) return false;

    int lines_seen = 0;
    for (int i = 0; i < 3; i++) {
        const char *letter = strchr(letters, name[i]);
        if (!letter) return false;
        a->line[i] = (int)(letter - letters) / 2;
        a->sign[i] = (letter - letters) % 2 ? -1 : 1;
        lines_seen |= 1 << a->line[i];
    }
    return lines_seen == 7;
}

static int handedness(const axes *a) {
    int cyclic = a->line[1] == (a->line[0] + 1) % 3 ? 1 : -1;
    return cyclic * a->sign[0] * a->sign[1] * a->sign[2];
}

// An axis of rotation changes as a vector does, but also turns round with the handedness.
bool rot_set_bases(rot_settings *settings, const char *src, const char *dst) {
    axes from, to;
    if (!parse(src, &from) || !parse(dst, &to)) return false;
    const int mirror = handedness(&from) * handedness(&to);
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            if (to.line[i] != from.line[j]) continue;
            settings->source_axis[i] = (uint8_t)j;
            settings->negate_axis[i] = mirror * to.sign[i] * from.sign[j] < 0;
        }
    }
    return true;
}
