#version 330 core
#include <keel/vertex.glsl>

void main() {
  keelVertex(keelPosition);
}
