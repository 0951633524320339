import type { GmeObject, Point } from '@gme/core';
import { readCustomRoute, writeCustomRoute, type CustomRoute } from '@gme/core/internal';
import { shifted, storePreference } from '../subjects.js';

// A connection's pins and bends, for the aspect at an index among its parent's.

export const routeKey = 'customConnectionData';

export function customRouteOf(connection: GmeObject, aspectIndex: number): CustomRoute {
  return readCustomRoute(connection.registry.get(routeKey), aspectIndex);
}

export function isCustomized(connection: GmeObject, aspectIndex: number): boolean {
  const { pins, bends } = customRouteOf(connection, aspectIndex);
  return pins.length + bends.length > 0;
}

export function storeRoute(connection: GmeObject, aspectIndex: number, route: Partial<CustomRoute>): void {
  const before = connection.registry.get(routeKey);
  const after = writeCustomRoute(before, aspectIndex, route);
  // Files spell "none" in several ways, and keep theirs until something changes.
  if (after !== writeCustomRoute(before, aspectIndex, {})) storePreference(connection, routeKey, after);
}

export function shiftedRoute({ pins, bends }: CustomRoute, offset: Point): CustomRoute {
  return {
    pins: pins.map((pin) => ({ ...pin, position: pin.position + (pin.horizontal ? offset.y : offset.x) })),
    bends: bends.map((bend) => shifted(bend, offset)),
  };
}

export function shiftRoute(connection: GmeObject, aspectIndex: number, offset: Point): void {
  storeRoute(connection, aspectIndex, shiftedRoute(customRouteOf(connection, aspectIndex), offset));
}
