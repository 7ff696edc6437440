/** What has focus in this node's own tree. In a shadow root, the document knows only the host. */
export function focusedElement(node: Node): Element | null {
  const tree = node.getRootNode();
  return 'activeElement' in tree ? (tree.activeElement as Element | null) : null;
}
