#version 330 core

out vec4 fragment;

void main() {
  fragment = vec4(0.2, 1.0, 0.4, 1.0);
}
