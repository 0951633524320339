// Best settings: only visible elements, sizes and handles supplied so that nothing is measured first,
// memoised nodes, and its own store for the state.
import { Handle, ReactFlow } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { memo } from 'react';
import { createRoot } from 'react-dom/client';

const typeOf = (port) => (port.side === 'left' ? 'target' : 'source');

const nodeTypes = {
  box: memo(({ data: { label, ports } }) => (
    <div className="box">
      {label}
      {ports.map((port) => (
        <Handle key={port.id} id={port.id} type={typeOf(port)} position={port.side} style={{ top: port.y }} />
      ))}
    </div>
  )),
};

export function build(scene) {
  const nodes = scene.nodes.map(({ id, label, x, y, width, height, ports }) => ({
    id,
    type: 'box',
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: ports.map((port) => ({
      id: port.id,
      type: typeOf(port),
      position: port.side,
      x: port.x,
      y: port.y,
    })),
    data: { label, ports },
  }));
  const edges = scene.edges.map(({ id, source, sourcePort, target, targetPort }) => ({
    id,
    type: 'step',
    source,
    sourceHandle: sourcePort,
    target,
    targetHandle: targetPort,
    markerEnd: { type: 'arrowclosed' },
  }));
  return { nodes, edges };
}

export async function show({ nodes, edges }, host, zoom) {
  createRoot(host).render(
    <ReactFlow
      defaultNodes={nodes}
      defaultEdges={edges}
      nodeTypes={nodeTypes}
      defaultViewport={{ x: 0, y: 0, zoom }}
      minZoom={0.01}
      onlyRenderVisibleElements={zoom === 1}
      autoPanOnNodeDrag={false}
      elevateNodesOnSelect={false}
    />,
  );
  while (!host.querySelector('.react-flow__edge')) await new Promise(requestAnimationFrame);
}

export const rectOf = (id) => document.querySelector(`[data-id="${id}"]`).getBoundingClientRect();
